# One static library for each layer. A layer links only against those that it names.
layer_plans = {
  'base': {
    'uses': [],
    'needs': [glib, libm, lapack],
    'sources': files(
      'base/band.c',
      'base/check.c',
      'base/csv.c',
      'base/error.c',
      'base/i18n.c',
      'base/job.c',
      'base/numeric.c',
      'base/polygon.c',
      'base/quantity.c',
      'base/surface.c',
      'base/text.c',
    ),
  },
  'model': {
    'uses': ['base'],
    'needs': [],
    'sources': files(
      'model/bridge-types.c',
      'model/bridge.c',
      'model/field.c',
      'model/node.c',
      'model/project.c',
      'model/section-types.c',
      'model/section.c',
      'model/staging-types.c',
      'model/staging.c',
      'model/validate-bridge.c',
      'model/validate-section.c',
      'model/validate.c',
    ),
  },
  'norms': {
    'uses': ['base'],
    'needs': [norm_tables],
    'sources': files(
      'norms/norms.c',
    ),
  },
  'section': {
    'uses': ['model', 'norms'],
    'needs': [],
    'sources': files(
      'section/bending.c',
      'section/diagram.c',
      'section/interaction.c',
      'section/material.c',
      'section/potential.c',
      'section/resistance.c',
      'section/shape.c',
      'section/shear-steel.c',
      'section/shear.c',
      'section/stresses.c',
      'section/torsion.c',
      'section/triangles.c',
    ),
  },
  'deck': {
    'uses': ['model'],
    'needs': [],
    'sources': files(
      'deck/cut.c',
      'deck/frame.c',
      'deck/influence.c',
      'deck/layout-drawn.c',
      'deck/layout-generated.c',
      'deck/mesh.c',
      'deck/rails.c',
      'deck/sample.c',
      'deck/surface-file.c',
    ),
  },
  'traffic': {
    'uses': ['model', 'norms'],
    'needs': [],
    'sources': files(
      'traffic/along.c',
      'traffic/lanes.c',
      'traffic/load.c',
      'traffic/placement.c',
      'traffic/search.c',
      'traffic/sweep.c',
    ),
  },
  'staging': {
    'uses': ['section', 'deck'],
    'needs': [],
    'sources': files(
      'staging/beam.c',
      'staging/camber.c',
      'staging/checks.c',
      'staging/combine.c',
      'staging/composite.c',
      'staging/erection.c',
      'staging/girder.c',
      'staging/heat.c',
      'staging/imposed.c',
      'staging/limits.c',
      'staging/order.c',
    ),
  },
  'rating': {
    'uses': ['staging', 'traffic'],
    'needs': [],
    'sources': files(
      'rating/actions.c',
      'rating/outcome.c',
      'rating/response.c',
      'rating/verdict.c',
    ),
  },
  'study': {
    'uses': ['rating'],
    'needs': [],
    'sources': files(
      'study/bridge.c',
      'study/capacity.c',
      'study/cautions.c',
      'study/probe.c',
      'study/sight.c',
      'study/staged-checks.c',
      'study/staged-probe.c',
      'study/staged.c',
      'study/stations.c',
      'study/study.c',
    ),
  },
  'io': {
    'uses': ['study'],
    'needs': [xml, json],
    'sources': files(
      'io/json-bridge.c',
      'io/json-builder.c',
      'io/json-staging.c',
      'io/json.c',
      'io/project-read.c',
      'io/project-write.c',
    ),
  },
  'tables': {
    'uses': ['study'],
    'needs': [],
    'sources': files(
      'tables/bridge-tables.c',
      'tables/effect-tables.c',
      'tables/input-tables.c',
      'tables/section-tables.c',
      'tables/table.c',
    ),
  },
  'edit': {
    'uses': ['study'],
    'needs': [],
    'sources': files(
      'edit/deck-drawing.c',
      'edit/defaults.c',
      'edit/dimension.c',
      'edit/grillage-drawing.c',
      'edit/grillage.c',
      'edit/history.c',
      'edit/keep.c',
      'edit/new-bridge.c',
      'edit/paste.c',
      'edit/section-drawing.c',
      'edit/sketch.c',
      'edit/template-types.c',
      'edit/templates.c',
      'edit/tree.c',
    ),
  },
  'plot': {
    'uses': ['edit'],
    'needs': [cairo],
    'sources': files(
      'plot/annotate.c',
      'plot/canvas.c',
      'plot/contours.c',
      'plot/deck-plot.c',
      'plot/envelope-plot.c',
      'plot/export.c',
      'plot/influence-plot.c',
      'plot/parts.c',
      'plot/placement-plot.c',
      'plot/plan-plot.c',
      'plot/relief-plot.c',
      'plot/section-plot.c',
      'plot/strain-plot.c',
    ),
  },
  'report': {
    'uses': ['plot', 'tables'],
    'needs': [],
    'sources': files(
      'report/chapters.c',
      'report/report.c',
      'report/sheet-table.c',
      'report/sheets.c',
    ),
  },
}

src_folder = include_directories('.')
layers = {}
foreach name, plan : layer_plans
  below = []
  foreach used : plan['uses']
    below += layers[used]
  endforeach
  library = static_library(name, plan['sources'], dependencies: below + plan['needs'])
  layers += {
    name: declare_dependency(
      link_with: library,
      include_directories: src_folder,
      dependencies: name == 'norms' ? below : below + plan['needs'],
    ),
  }
endforeach

cli_sources = files(
  'cli/main.c',
  'cli/print.c',
)

app_sources = files(
  'app/commands.c',
  'app/dialogs.c',
  'app/document.c',
  'app/edit-commands.c',
  'app/editor.c',
  'app/export.c',
  'app/files.c',
  'app/form.c',
  'app/menus.c',
  'app/overlay.c',
  'app/property-panel.c',
  'app/runner.c',
  'app/stage-keys.c',
  'app/stage-pointer.c',
  'app/stage.c',
  'app/start-page.c',
  'app/table-panel.c',
  'app/toolbar.c',
  'app/tree-panel.c',
  'app/verdict-bar.c',
  'app/views.c',
  'app/widgets.c',
  'app/window.c',
)
