docs_resources = gnome.compile_resources('docs-resources', 'docs.gresource.xml', c_name: 'sw_docs')
