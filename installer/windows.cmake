include(InstallRequiredSystemLibraries)
target_sources(nacre PRIVATE windows/nacre.manifest windows/nacre.rc)
target_sources(nacre-cli PRIVATE windows/nacre.manifest)
install(TARGETS nacre nacre-cli)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Nacre)
set(CPACK_PACKAGE_EXECUTABLES nacre Nacre)
set(CPACK_NSIS_DISPLAY_NAME Nacre)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_LIST_DIR}/windows/nacre.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\nacre.exe]])
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr HKCR ".aasx\OpenWithProgids" "Nacre.aasx" ""
    WriteRegStr HKCR "Nacre.aasx" "" "AASX package"
    WriteRegStr HKCR "Nacre.aasx\DefaultIcon" "" "$INSTDIR\bin\nacre.exe,0"
    WriteRegStr HKCR "Nacre.aasx\shell\open\command" "" '"$INSTDIR\bin\nacre.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegValue HKCR ".aasx\OpenWithProgids" "Nacre.aasx"
    DeleteRegKey HKCR "Nacre.aasx"
]])
