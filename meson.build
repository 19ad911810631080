project(
  'spanwright',
  'c',
  version: '0.1.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
i18n = import('i18n')

glib = dependency('gio-2.0', version: '>= 2.74')
libm = meson.get_compiler('c').find_library('m')
# Debian keeps LAPACKE apart; OpenBLAS's own build has it inside.
lapack = [dependency('lapacke', required: false), dependency('openblas')]
xml = dependency('libxml-2.0', include_type: 'system')
json = dependency('json-glib-1.0', version: '>= 1.6')
cairo = [dependency('pangocairo'), dependency('cairo-pdf'), dependency('cairo-svg')]
xlsx = dependency('xlsxwriter')
toolkit = [dependency('libadwaita-1', version: '>= 1.2'), dependency('md4c')]

app_id = 'org.spanwright.Spanwright'
schema_folder = get_option('datadir') / 'glib-2.0' / 'schemas'
data_folder = get_option('datadir') / meson.project_name()
add_project_arguments(
  '-DGETTEXT_PACKAGE="@0@"'.format(meson.project_name()),
  '-DSW_VERSION="@0@"'.format(meson.project_version()),
  '-DSW_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DSW_DATA_DIR="@0@"'.format(get_option('prefix') / data_folder),
  '-DSW_SCHEMA_DIR="@0@"'.format(get_option('prefix') / schema_folder),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  '-fno-math-errno',
  '-fopenmp-simd',
  language: 'c',
)

subdir('po')
subdir('data')
subdir('docs')
subdir('ui')
subdir('src')

core = [layers['io'], layers['report']]
cli = executable('spanwright-cli', cli_sources, dependencies: core, install: true)
custom_target(
  output: 'spanwright.xsd',
  command: [cli, 'schema'],
  capture: true,
  install: true,
  install_dir: data_folder,
)
app = declare_dependency(
  link_with: static_library(
    'app',
    app_sources,
    ui_resources,
    docs_resources,
    dependencies: [core, toolkit],
    include_directories: include_directories('docs', 'ui'),
  ),
  dependencies: [core, toolkit],
)
program = executable('spanwright', 'src/app/main.c', dependencies: app, install: true)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)

if get_option('tests')
  subdir('tests')
endif
