find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Svg LinguistTools)
find_package(QCustomPlot REQUIRED)
find_package(ZLIB REQUIRED)
find_package(GIF 5 REQUIRED)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5) # What replaces a function that was deprecated later is not in Qt 6.4.
    set_property(TARGET Qt6::Core APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_WARN_DEPRECATED_UP_TO=0x060400)
endif()

# qcustomplot.h is not among the headers: every batch would instantiate its templates, and few need it.
zigzag_library(zigzag_app
    HOT paint
    LARGE export scene views
    USES zigzag_core Qt6::Widgets Qt6::PrintSupport Qt6::Svg QCustomPlot::QCustomPlot ZLIB::ZLIB GIF::GIF
    HEADERS <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QKeyEvent> <QLabel> <QMenu> <QPainter>
            <QPainterPath> <QPushButton> <QRegularExpression> <QTimer> <QToolButton> <QUndoStack>)
# Given the compiler's macros, the moc of Qt 6.4 reads <concepts> and fails on it. It need not wait for core.
set_target_properties(zigzag_app PROPERTIES AUTOMOC ON AUTOMOC_COMPILER_PREDEFINES OFF AUTOGEN_ORIGIN_DEPENDS OFF)

file(GLOB_RECURSE resources CONFIGURE_DEPENDS
    "${PROJECT_SOURCE_DIR}/resources/examples/*" "${PROJECT_SOURCE_DIR}/resources/docs/*.md"
    "${PROJECT_SOURCE_DIR}/resources/desktop/*.svg" "${PROJECT_SOURCE_DIR}/resources/web/*")
list(FILTER resources EXCLUDE REGEX "/(architecture|fuzzing|packaging|speed|translating)\\.md$") # These are for developers.
qt_add_resources(zigzag_app resources PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${resources})

file(GLOB translations CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/translations/*.ts")
qt_add_lrelease(zigzag_app TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(zigzag_app translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})
# Refreshes the .ts files; `./run translations` builds it.
add_custom_target(translations VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DLUPDATE=$<TARGET_FILE:Qt6::lupdate>" "-DWORK=${CMAKE_CURRENT_BINARY_DIR}"
            -P "${PROJECT_SOURCE_DIR}/resources/translations/update.cmake")

# A static Qt has only the plugins that are linked. Exports and tests need the one without a display.
function(zigzag_link_app target)
    target_link_libraries(${target} PRIVATE zigzag_app)
    if(NOT QT6_IS_SHARED_LIBS_BUILD)
        qt_import_plugins(${target} INCLUDE Qt6::QOffscreenIntegrationPlugin)
    endif()
endfunction()

add_executable(zigzag WIN32 main.cpp)
zigzag_link_app(zigzag)
target_compile_definitions(zigzag PRIVATE ZIGZAG_VERSION="${PROJECT_VERSION}")
# Only Windows builds this, but lint needs a compile command for every file.
add_executable(zigzag_console EXCLUDE_FROM_ALL console_main.cpp)
set_target_properties(zigzag_console PROPERTIES OUTPUT_NAME zigzag SUFFIX .com)
if(WIN32)
    enable_language(RC)
    configure_file("${PROJECT_SOURCE_DIR}/resources/packaging/windows/zigzag.rc" zigzag.rc @ONLY)
    target_sources(zigzag PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/zigzag.rc")
    add_dependencies(zigzag zigzag_console)
endif()
