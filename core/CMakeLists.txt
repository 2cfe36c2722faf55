find_package(Threads REQUIRED)
find_path(GMP_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMPXX_LIBRARY gmpxx REQUIRED)
add_library(gmp INTERFACE IMPORTED GLOBAL)
target_include_directories(gmp INTERFACE "${GMP_INCLUDE_DIR}")
target_link_libraries(gmp INTERFACE "${GMPXX_LIBRARY}" "${GMP_LIBRARY}")

zigzag_library(zigzag_core
    HOT threads math sparse matrix_market geometry numerics methods/engine methods/large
    LARGE geometry language methods
    USES Eigen3::Eigen gmp Threads::Threads)
