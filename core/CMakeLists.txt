find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_path(GMP_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMPXX_LIBRARY gmpxx REQUIRED)

find_package(Threads REQUIRED)

zigzag_sources(sources)
add_library(zigzag_core STATIC ${sources})
zigzag_batch_by_folder(zigzag_core)
target_include_directories(zigzag_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_include_directories(zigzag_core SYSTEM PRIVATE "${GMP_INCLUDE_DIR}")
target_link_libraries(zigzag_core PUBLIC Eigen3::Eigen PRIVATE Threads::Threads "${GMPXX_LIBRARY}" "${GMP_LIBRARY}")
target_precompile_headers(zigzag_core PRIVATE ${ZIGZAG_COMMON_HEADERS})
