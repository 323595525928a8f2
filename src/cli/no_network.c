/*
 * When it starts, libgit2 has its TLS library parse every certificate that the system trusts, which
 * takes longer than all the rest of a small command, and has libssh2 set up its ciphers. git-lcs
 * opens no connection. So the program exports these in place of those functions, and trusts no
 * certificate at all.
 */
#define STANDS_IN __attribute__((weak, visibility("default")))

STANDS_IN int mbedtls_x509_crt_parse_file(void *chain, const char *path);
STANDS_IN int mbedtls_x509_crt_parse_path(void *chain, const char *path);
STANDS_IN int libssh2_init(int flags);

int libssh2_init(int flags)
{
    (void)flags;
    return 0;
}

int mbedtls_x509_crt_parse_file(void *chain, const char *path)
{
    (void)chain;
    (void)path;
    return 0;
}

int mbedtls_x509_crt_parse_path(void *chain, const char *path)
{
    return mbedtls_x509_crt_parse_file(chain, path);
}
