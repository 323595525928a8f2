install(TARGETS git-lcs git-lcs-driver)
