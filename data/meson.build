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
  configure_file(
    input: 'examples' / example,
    output: example,
    copy: true,
    install_dir: data_folder / 'examples',
  )
endforeach
