#include "git/driver_names.h"

bool driver_name_is_gits(lcs_text name)
{
    static const char names[] = "ada bash bibtex cpp csharp css dts elixir fortran fountain golang "
                                "html ini java kotlin markdown matlab objc pascal perl php python "
                                "r ruby rust scheme tex";
    for (lcs_text rest = lcs_text_of(names); rest.size;) {
        if (lcs_text_equal(lcs_text_take(&rest, ' '), name))
            return true;
    }
    return false;
}
