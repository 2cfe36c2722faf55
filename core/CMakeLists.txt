find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_path(GMP_INCLUDE_DIR gmpxx.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)
find_library(GMPXX_LIBRARY gmpxx REQUIRED)

find_package(OpenMP COMPONENTS CXX)

# Only this folder sees OpenMP. Eigen would take it up too, and its results would depend on the number of threads.
zigzag_sources(threaded threads)
add_library(zigzag_threads STATIC ${threaded})
target_include_directories(zigzag_threads PUBLIC "${PROJECT_SOURCE_DIR}")
if(OpenMP_CXX_FOUND)
    target_link_libraries(zigzag_threads PRIVATE OpenMP::OpenMP_CXX)
endif()

zigzag_sources(sources)
list(FILTER sources EXCLUDE REGEX "/core/+threads/")
add_library(zigzag_core STATIC ${sources})
zigzag_batch_by_folder(zigzag_core)
target_include_directories(zigzag_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_include_directories(zigzag_core SYSTEM PRIVATE "${GMP_INCLUDE_DIR}")
target_link_libraries(zigzag_core PUBLIC Eigen3::Eigen zigzag_threads PRIVATE "${GMPXX_LIBRARY}" "${GMP_LIBRARY}")
target_precompile_headers(zigzag_core PRIVATE ${ZIGZAG_COMMON_HEADERS})
