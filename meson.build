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
lapack = [dependency('lapacke'), dependency('openblas')]
xml = dependency('libxml-2.0', include_type: 'system')
json = dependency('json-glib-1.0', version: '>= 1.6')
cairo = [dependency('pangocairo'), dependency('cairo-pdf'), dependency('cairo-svg')]
adwaita = dependency('libadwaita-1', version: '>= 1.2')

data_folder = get_option('datadir') / meson.project_name()
add_project_arguments(
  '-DGETTEXT_PACKAGE="@0@"'.format(meson.project_name()),
  '-DSW_VERSION="@0@"'.format(meson.project_version()),
  '-DSW_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DSW_DATA_DIR="@0@"'.format(get_option('prefix') / data_folder),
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
subdir('ui')
subdir('src')

core = [layers['io'], layers['report']]
cli = executable('spanwright-cli', cli_sources, dependencies: core, install: true)
app = declare_dependency(
  link_with: static_library('app', app_sources, ui_resources, dependencies: [core, adwaita]),
  dependencies: [core, adwaita],
)
executable('spanwright', 'src/app/main.c', dependencies: app, install: true)

subdir('tests')
