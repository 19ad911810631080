norm_tables = declare_dependency(
  sources: gnome.compile_resources('norms-resources', 'norms.gresource.xml', c_name: 'sw_norms'),
)

examples = [
  'curved-ramp.span',
  'damaged-bridge.span',
  'design-year.span',
  'eps-approach.span',
  'ice-pier.span',
  'roof-truss.span',
  't-beam-span.span',
  'trailer-permit.span',
  'viaduct.span',
]
foreach example : examples
  import('fs').copyfile('examples' / example, install: true, install_dir: data_folder / 'examples')
endforeach

desktop_file = i18n.merge_file(
  type: 'desktop',
  input: 'desktop' / app_id + '.desktop.in',
  output: app_id + '.desktop',
  po_dir: '../po',
  install: true,
  install_dir: get_option('datadir') / 'applications',
)
metainfo = i18n.merge_file(
  input: 'desktop' / app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: get_option('datadir') / 'metainfo',
)
install_data(
  'desktop' / app_id + '.xml',
  install_dir: get_option('datadir') / 'mime' / 'packages',
)

icon_folder = get_option('datadir') / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icon_folder / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icon_folder / 'symbolic' / 'apps')
install_data(app_id + '.gschema.xml', install_dir: schema_folder)
gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
install_man('man/spanwright.1', 'man/spanwright-cli.1')
