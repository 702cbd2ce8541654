set_target_properties(nacre PROPERTIES
    MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_SOURCE_DIR}/macos/Info.plist.in
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
# nacre-cli lies in the bundle too, where it finds the libraries.
set_target_properties(nacre nacre-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
install(TARGETS nacre BUNDLE DESTINATION .)
install(TARGETS nacre-cli DESTINATION nacre.app/Contents/MacOS)
install(FILES macos/nacre.icns DESTINATION nacre.app/Contents/Resources)

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME Nacre)
