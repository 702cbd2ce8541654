install(TARGETS nacre nacre-cli)

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES linux/org.nacre.Nacre.desktop DESTINATION ${data}/applications)
install(FILES linux/org.nacre.Nacre.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES linux/mime.xml DESTINATION ${data}/mime/packages RENAME org.nacre.Nacre.xml)
install(FILES linux/completion.bash DESTINATION ${data}/bash-completion/completions
    RENAME nacre-cli)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/nacre.svg
    DESTINATION ${data}/icons/hicolor/scalable/apps RENAME org.nacre.Nacre.svg)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${data}/doc/nacre RENAME copyright)

# Debian wants these compressed as far as gzip goes, and without a time stamp.
function(install_compressed name destination)
    set(plain ${CMAKE_CURRENT_BINARY_DIR}/${name})
    configure_file(linux/${name} ${plain} @ONLY)
    execute_process(COMMAND gzip -9nkf ${plain} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${plain}.gz DESTINATION ${destination})
endfunction()
string(TIMESTAMP today "%a, %d %b %Y 00:00:00 +0000" UTC)
install_compressed(nacre.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(nacre-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(changelog ${data}/doc/nacre)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION editors)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so that no linker names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, fonts-dejavu-core, qt6-wayland, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "nodejs, npm")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
