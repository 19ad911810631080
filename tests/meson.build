support = declare_dependency(
  link_with: static_library(
    'support',
    'brute-force.c',
    'support.c',
    dependencies: layers['io'],
    c_args: '-DSW_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
  ),
  dependencies: layers['io'],
)
test_environment = {'LC_ALL': 'C.UTF-8', 'LANGUAGE': '', 'G_DEBUG': 'fatal-warnings'}

foreach name : ['base', 'section', 'deck', 'traffic', 'rating', 'project-file']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: support),
    env: test_environment,
    protocol: 'tap',
    timeout: 300,
  )
endforeach
