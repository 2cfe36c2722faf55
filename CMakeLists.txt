cmake_minimum_required(VERSION 3.22)
project(Zigzag VERSION 0.1.0 LANGUAGES CXX)

option(ZIGZAG_TESTS "Build the tests (needs GoogleTest and RapidCheck)" ON)
option(ZIGZAG_BATCHES "Compile many files together, which is much quicker" ON)
option(ZIGZAG_WERROR "Treat compiler warnings as errors" OFF)
option(ZIGZAG_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(ZIGZAG_FUZZ "Build only core and its fuzzer, with the sanitizers (needs Clang)" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/resources/packaging")
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${ZIGZAG_WERROR}>:/WX>)
else()
    # Most code takes no time to run, and compiles a third faster so. `zigzag_library` raises this for the rest.
    string(REPLACE "-O3" "-O1" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${ZIGZAG_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
        add_compile_options(-Wdangling-pointer=1) # Level 2 wrongly suspects a braced list in a branch of ?:.
    endif()
endif()

if(MINGW)
    add_compile_options(-Wa,-mbig-obj $<$<CXX_COMPILER_ID:GNU>:-fno-ipa-ra>) # windows/mingw.cmake says why.
    add_link_options(-Wl,--stack,8388608) # As on Linux, for which the deepest formula is chosen.
endif()

if(ZIGZAG_SANITIZE OR ZIGZAG_FUZZ)
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_options(${sanitizers} -g1 -fno-omit-frame-pointer $<$<BOOL:${ZIGZAG_FUZZ}>:-fsanitize=fuzzer-no-link>)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(${sanitizers})
endif()

# Sets `result` to the sources and headers below the current folder, or below its subfolder in ARGN.
function(zigzag_sources result)
    string(JOIN "/" folder "${CMAKE_CURRENT_SOURCE_DIR}" ${ARGN})
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# zigzag_batch(TARGET FOLDER...) compiles each FOLDER, with its subfolders, as one file, and the rest as another. Most
# of a file's time goes into the same headers and templates, which a batch pays for once.
function(zigzag_batch target)
    get_target_property(files ${target} SOURCES)
    list(FILTER files INCLUDE REGEX "\\.cpp$")
    foreach(file IN LISTS files)
        cmake_path(RELATIVE_PATH file OUTPUT_VARIABLE path)
        string(REGEX MATCH "^[a-z_]+" batch "${path}")
        if(NOT batch IN_LIST ARGN)
            set(batch rest)
        endif()
        set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "in_${batch}")
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${ZIGZAG_BATCHES} UNITY_BUILD_MODE GROUP)
endfunction()

# zigzag_library(TARGET HOT FOLDER... LARGE FOLDER... USES LIBRARY... HEADERS HEADER...) makes a library of the sources
# below the current folder. The hot folders, where the time of a frame or a run goes, are optimised more than the rest.
# Each large folder is a batch of its own: beyond about 1.5 GB the compiler slows down, and other cores would be idle.
function(zigzag_library target)
    cmake_parse_arguments(PARSE_ARGV 1 given "" "" "HOT;LARGE;USES;HEADERS")
    set(hot_files)
    foreach(folder IN LISTS given_HOT)
        zigzag_sources(files ${folder})
        list(APPEND hot_files ${files})
    endforeach()
    zigzag_sources(files)
    list(FILTER files EXCLUDE REGEX "/(console_)?main\\.cpp$")
    list(REMOVE_ITEM files ${hot_files})

    add_library(${target} STATIC ${files} $<TARGET_OBJECTS:${target}_hot>)
    target_precompile_headers(${target} PRIVATE ${ZIGZAG_COMMON_HEADERS} ${given_HEADERS})
    add_library(${target}_hot OBJECT ${hot_files})
    target_compile_options(${target}_hot PRIVATE $<$<CONFIG:Release>:-O2>)
    foreach(part IN ITEMS ${target} ${target}_hot)
        zigzag_batch(${part} ${given_LARGE})
        target_include_directories(${part} PUBLIC "${PROJECT_SOURCE_DIR}")
        target_link_libraries(${part} PUBLIC ${given_USES})
        set_target_properties(${part} PROPERTIES OPTIMIZE_DEPENDENCIES ON) # Compiling need not wait for a library.
    endforeach()
endfunction()

# Nearly every batch reads these, and most of its time would go into Eigen's templates in them.
set(ZIGZAG_COMMON_HEADERS <algorithm> <functional> <map> <memory> <set> <span>
    <core/geometry/plane/box.h> <core/run/solution.h>)

# Asking for 3.4 by number would turn down Eigen 5.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "Zigzag needs Eigen 3.4 or later, and this is ${Eigen3_VERSION}.")
endif()

if(ZIGZAG_FUZZ)
    add_subdirectory(core)
    add_subdirectory(tests/fuzz)
    return()
endif()
add_subdirectory(app) # First, so that core's batches fill the time in which app's wait for moc and the headers.
add_subdirectory(core)
add_subdirectory(resources)
if(ZIGZAG_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
