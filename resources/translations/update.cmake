# Brings the .ts files up to date with the sources and the examples.
#   cmake -DLUPDATE=PROGRAM -DWORK=FOLDER [-DINTO=FOLDER] -P update.cmake
# WORK takes a scratch file. With INTO, copies there are updated, and the files beside this script are left alone.
cmake_minimum_required(VERSION 3.22)
get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/../.." ABSOLUTE)

if(INTO)
    file(GLOB originals "${CMAKE_CURRENT_LIST_DIR}/*.ts")
    file(COPY ${originals} DESTINATION "${INTO}")
else()
    set(INTO "${CMAKE_CURRENT_LIST_DIR}")
endif()

# lupdate reads only code, so the examples' prose is put into code: the pieces that translatedExample() looks up.
file(GLOB_RECURSE examples "${root}/resources/*.zigzag")
set(prose "")
foreach(example IN LISTS examples)
    file(READ "${example}" text)
    string(APPEND prose "\n${text}")
endforeach()
string(REPLACE "\r" "" prose "${prose}")
string(REGEX REPLACE "([\\\"])" "\\\\\\1" prose "${prose}")
string(REGEX REPLACE "\n(title:|caption:|[^#\n]*#) *([^\n]+)" "\n@\\2" prose "${prose}")
string(REGEX REPLACE "\n[^@\n][^\n]*" "" prose "${prose}")
string(REGEX REPLACE "\n@([^\n]+)" "\nQT_TRANSLATE_NOOP(\"Examples\", \"\\1\");" prose "${prose}")
file(WRITE "${WORK}/example_prose.cpp" "${prose}\n")

function(update file)
    execute_process(
        COMMAND "${LUPDATE}" -silent -locations none -no-obsolete -disable-heuristic similartext ${ARGN}
                -tr-function-alias QT_TRANSLATE_NOOP+=PHRASE
                -I "${root}" "${root}/app" "${root}/core" "${WORK}/example_prose.cpp" -ts "${file}"
        ERROR_VARIABLE warnings COMMAND_ERROR_IS_FATAL ANY)
    # Such a class looks its texts up under the name of its base, where there are none.
    if(warnings MATCHES "[^\n]*(lacks Q_OBJECT|cannot be called without context)[^\n]*")
        message(FATAL_ERROR "${CMAKE_MATCH_0}")
    endif()
endfunction()

file(GLOB files "${INTO}/*.ts")
foreach(file IN LISTS files)
    if(file MATCHES "_en\\.ts$")
        update("${file}" -pluralonly)
    else()
        update("${file}")
    endif()
endforeach()
