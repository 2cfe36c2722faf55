cmake_minimum_required(VERSION 3.22)
project(Zigzag VERSION 0.1.0 LANGUAGES CXX)

option(ZIGZAG_TESTS "Build the tests (needs GoogleTest and RapidCheck)" ON)
option(ZIGZAG_BATCHES "Compile the files of each folder together, which is much quicker" ON)
option(ZIGZAG_WERROR "Treat compiler warnings as errors" OFF)
option(ZIGZAG_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(ZIGZAG_FUZZ "Build only core and its fuzzer, with the sanitizers (needs Clang)" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${ZIGZAG_WERROR}>:/WX>)
else()
    # -O3 builds much more slowly and gains nothing here.
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${ZIGZAG_WERROR}>:-Werror>)
endif()

if(ZIGZAG_SANITIZE OR ZIGZAG_FUZZ)
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} -g1 -fno-omit-frame-pointer $<$<BOOL:${ZIGZAG_FUZZ}>:-fsanitize=fuzzer-no-link>)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(${sanitizers})
endif()

# Sets `result` to the sources and headers below the current folder, or below its subfolder in ARGN.
function(zigzag_sources result)
    set(folder "${CMAKE_CURRENT_SOURCE_DIR}/${ARGN}")
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# Compiles the files of each folder as one. Most of a file's time goes into the same headers and templates, which a
# batch pays for once. Folders, not counts, make the batches, so that a new file never disturbs another folder's.
function(zigzag_batch_by_folder target)
    get_target_property(files ${target} SOURCES)
    list(FILTER files INCLUDE REGEX "\\.cpp$")
    foreach(file IN LISTS files)
        cmake_path(GET file PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder)
        string(MAKE_C_IDENTIFIER "${folder}" batch)
        set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "in_${batch}")
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${ZIGZAG_BATCHES} UNITY_BUILD_MODE GROUP)
endfunction()

# Nearly every batch reads these, and most of its time would go into Eigen's templates in them.
set(ZIGZAG_COMMON_HEADERS <algorithm> <functional> <map> <memory> <set> <span>
    <core/geometry/plane/box.h> <core/run/solution.h>)

add_subdirectory(core)
if(ZIGZAG_FUZZ)
    add_subdirectory(tests/fuzz)
    return()
endif()
add_subdirectory(app)
add_subdirectory(resources)
if(ZIGZAG_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
