set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
add_compile_options(${sanitizers} -fsanitize=fuzzer-no-link)
add_link_options(${sanitizers} -fsanitize=fuzzer)

# Instrumented code is slow to compile, so this is the readers' share of the model alone.
set(model ${PROJECT_SOURCE_DIR}/model)
add_library(nacre_readers STATIC round_trip.cpp)
nacre_sources(nacre_readers ${model}/base ${model}/metamodel ${model}/formats ${model}/package)
get_target_property(sources nacre_readers SOURCES)
list(FILTER sources EXCLUDE REGEX "/package/(security/|plain_zip|picture|self_contained_svg)")
set_target_properties(nacre_readers PROPERTIES SOURCES "${sources}")
target_include_directories(nacre_readers PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(nacre_readers
    PUBLIC Qt6::Concurrent nlohmann_json::nlohmann_json PkgConfig::libzip pugixml::pugixml)

foreach(name json xml upgrade package)
    add_executable(fuzz_${name} fuzz_${name}.cpp)
    target_link_libraries(fuzz_${name} PRIVATE nacre_readers)
endforeach()
