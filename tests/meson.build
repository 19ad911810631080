support = declare_dependency(
  link_with: static_library(
    'support',
    'brute-force.c',
    'programs.c',
    'readers.c',
    'support.c',
    dependencies: core,
    c_args: '-DSW_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
  ),
  dependencies: core,
)
test_environment = {
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'G_DEBUG': 'fatal-warnings',
  'SW_CLI': cli.full_path(),
  'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data',
  'SW_PROGRAM': program.full_path(),
}

suites = [
  'base',
  'section',
  'deck',
  'models',
  'traffic',
  'rating',
  'members',
  'staging',
  'ice',
  'ground',
  'truss',
  'project-file',
  'readers',
  'limits',
  'saving',
  'exchange',
  'report',
  'edit',
  'cli',
]
foreach name : suites
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: support),
    depends: [cli, catalogues],
    env: test_environment,
    protocol: 'tap',
    timeout: 300,
  )
endforeach

on_screen = find_program('on-screen.sh')
robot_needs = [support, app, dependency('gtk4-x11')]
robot = declare_dependency(
  link_with: static_library('robot', 'robot.c', dependencies: robot_needs),
  dependencies: robot_needs,
)
foreach name : ['window', 'window-files', 'views']
  test(
    name,
    on_screen,
    args: executable('test-' + name, 'test-' + name + '.c', dependencies: robot),
    depends: [cli, program],
    env: test_environment,
    protocol: 'tap',
    suite: 'screen',
    is_parallel: false,
    timeout: 1200,
  )
endforeach

# GLib is not built with the thread sanitizer, which must be told of its locks and queues.
told = []
if get_option('b_sanitize') == 'thread'
  wrapped = [
    'g_atomic_rc_box_release_full',
    'g_mutex_lock',
    'g_mutex_unlock',
    'g_task_propagate_pointer',
    'g_task_return_pointer',
    'g_task_run_in_thread',
    'g_task_set_task_data',
    'g_thread_pool_free',
    'g_thread_pool_new',
    'g_thread_pool_push',
  ]
  told = declare_dependency(
    sources: 'glib-for-tsan.c',
    link_args: '-Wl,--wrap=' + ',--wrap='.join(wrapped),
  )
endif
test(
  'workers',
  executable('test-workers', 'test-workers.c', dependencies: [support, app, told]),
  env: test_environment,
  protocol: 'tap',
  timeout: 1200,
)
test(
  'data',
  find_program('check-data.sh'),
  args: [meson.project_source_root(), meson.project_build_root()],
  depends: [cli, desktop_file, metainfo],
  env: test_environment,
  timeout: 300,
)

foreach name : ['drag', 'launch']
  benchmark(
    name,
    on_screen,
    args: executable('bench-' + name, 'bench-' + name + '.c', dependencies: robot),
    env: test_environment,
    timeout: 300,
    verbose: true,
  )
endforeach
benchmarks = {
  'capacity': [],
  'models': [],
  'permit': [],
  'rating': ['baseline.c'],
  'report': [],
  'worksheets': [],
}
foreach name, helpers : benchmarks
  benchmark(
    name,
    executable('bench-' + name, 'bench-' + name + '.c', helpers, dependencies: support),
    depends: cli,
    env: test_environment,
    timeout: 600,
    verbose: true,
  )
endforeach

if meson.get_compiler('c').get_id() == 'clang'
  executable(
    'fuzz',
    'fuzz.c',
    dependencies: support,
    link_args: '-fsanitize=fuzzer',
    build_by_default: false,
  )
endif
