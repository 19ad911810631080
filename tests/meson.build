support = declare_dependency(
  link_with: static_library(
    'support',
    'brute-force.c',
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
  'edit',
  'cli',
]
foreach name : suites
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: support),
    depends: cli,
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
test(
  'window',
  on_screen,
  args: executable('test-window', 'test-window.c', dependencies: robot),
  depends: cli,
  env: test_environment,
  protocol: 'tap',
  is_parallel: false,
  timeout: 600,
)
benchmark(
  'drag',
  on_screen,
  args: executable('bench-drag', 'bench-drag.c', dependencies: robot),
  env: test_environment,
  timeout: 300,
)
benchmarks = {
  'capacity': [],
  'models': [],
  'permit': [],
  'rating': ['baseline.c'],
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
