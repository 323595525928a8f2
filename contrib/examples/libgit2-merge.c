/*
 * usage: libgit2-merge <commit> <commit>. Merges two commits of the repository here with libgit2
 * and git-lcs, and prints the id of the resulting tree. Exits with 1 if they conflict.
 */
#include <stdio.h>

#include <git2.h>
#include <lcs/libgit2.h>

static int find_commit(git_commit **out, git_repository *repository, const char *name)
{
    git_object *object = NULL;
    int code = git_revparse_single(&object, repository, name);
    if (code == 0)
        code = git_object_peel((git_object **)out, object, GIT_OBJECT_COMMIT);
    git_object_free(object);
    return code;
}

int main(int argc, char **argv)
{
    git_merge_options options;
    if (argc != 3 || git_libgit2_init() < 0 ||
        git_merge_options_init(&options, GIT_MERGE_OPTIONS_VERSION) < 0)
        return 2;
    options.default_driver = LCS_LIBGIT2_DRIVER;

    git_repository *repository = NULL;
    git_commit *ours = NULL;
    git_commit *theirs = NULL;
    git_index *index = NULL;
    git_oid tree;
    const bool has_merged = lcs_libgit2_register() == 0 &&
                            git_repository_open_ext(&repository, ".", 0, NULL) == 0 &&
                            find_commit(&ours, repository, argv[1]) == 0 &&
                            find_commit(&theirs, repository, argv[2]) == 0 &&
                            git_merge_commits(&index, repository, ours, theirs, &options) == 0 &&
                            git_index_write_tree_to(&tree, index, repository) == 0;
    if (has_merged)
        puts(git_oid_tostr_s(&tree));
    else
        fprintf(stderr, "%s\n", git_error_last() ? git_error_last()->message : "cannot merge");

    git_index_free(index);
    git_commit_free(theirs);
    git_commit_free(ours);
    git_repository_free(repository);
    git_libgit2_shutdown();
    return !has_merged;
}
