/** Small IFC4 files, written line by line as the schema gives them. Lengths are in metres, with y up. */

const real = (value) => (Number.isInteger(value) ? `${value}.` : value.toFixed(9))
const list = (items) => `(${items.join(',')})`
const UNITS = { m: 1, mm: 0.001, ft: 0.3048 }

/** The outline of a wall along a line. */
export function along([x1, y1], [x2, y2], thicknessM) {
  const by = thicknessM / 2 / Math.hypot(x2 - x1, y2 - y1)
  const [dx, dy] = [by * (y1 - y2), by * (x2 - x1)]
  return [
    [x1 - dx, y1 - dy],
    [x2 - dx, y2 - dy],
    [x2 + dx, y2 + dy],
    [x1 + dx, y1 + dy],
  ]
}

/** `build` is given the functions that add to the model. `origin` and `degrees` place the site. */
export function ifc(build, { unit = 'm', origin = [0, 0, 0], degrees = 0 } = {}) {
  const lines = []
  const add = (type, ...values) => `#${lines.push(`#${lines.length + 1}=IFC${type}(${values.join(',')});`)}`
  const rooted = (type, name, ...values) =>
    add(type, `'${String(lines.length).padStart(22, '0')}'`, '$', `'${name}'`, '$', ...values)
  const length = (metres) => real(metres / UNITS[unit])
  const point = (place) => add('CARTESIANPOINT', list(place.map(length)))
  const direction = (...parts) => add('DIRECTION', list(parts.map(real)))
  const up = direction(0, 0, 1)
  const frame = (place, angle = 0) =>
    add('AXIS2PLACEMENT3D', point(place), up, direction(Math.cos(angle), Math.sin(angle), 0))
  const metric = add('SIUNIT', '*', '.LENGTHUNIT.', unit === 'mm' ? '.MILLI.' : '$', '.METRE.')
  const foot = () =>
    add(
      'CONVERSIONBASEDUNIT',
      add('DIMENSIONALEXPONENTS', 1, 0, 0, 0, 0, 0, 0),
      '.LENGTHUNIT.',
      "'FOOT'",
      add('MEASUREWITHUNIT', 'IFCRATIOMEASURE(0.3048)', metric),
    )
  const context = add('GEOMETRICREPRESENTATIONCONTEXT', '$', "'Model'", 3, '1.E-5', frame([0, 0, 0]), '$')
  rooted(
    'PROJECT',
    'Test',
    '$',
    '$',
    '$',
    list([context]),
    add('UNITASSIGNMENT', list([unit === 'ft' ? foot() : metric])),
  )
  const site = add('LOCALPLACEMENT', '$', frame(origin, (degrees * Math.PI) / 180))

  /** An upright prism. Its heights are from the site's zero. */
  function element(type, name, outline, [bottom, top], ...more) {
    const corners = outline.map(point)
    const profile = add(
      'ARBITRARYCLOSEDPROFILEDEF',
      '.AREA.',
      '$',
      add('POLYLINE', list([...corners, corners[0]])),
    )
    const solid = add('EXTRUDEDAREASOLID', profile, frame([0, 0, bottom]), up, length(top - bottom))
    const body = add('SHAPEREPRESENTATION', context, "'Body'", "'SweptSolid'", list([solid]))
    return rooted(type, name, '$', site, add('PRODUCTDEFINITIONSHAPE', '$', '$', list([body])), ...more)
  }

  build({
    element,
    storey: (name, z) =>
      rooted(
        'BUILDINGSTOREY',
        name,
        '$',
        add('LOCALPLACEMENT', site, frame([0, 0, z])),
        '$',
        '$',
        '.ELEMENT.',
        length(z),
      ),
    wall(outline, heights, { name = 'Wall', layers = [] } = {}) {
      const wall = element('WALL', name, outline, heights, '$', '$')
      const parts = layers.map(([material, thicknessM]) =>
        add(
          'MATERIALLAYER',
          add('MATERIAL', `'${material}'`, '$', '$'),
          length(thicknessM),
          '$',
          '$',
          '$',
          '$',
          '$',
        ),
      )
      if (parts.length > 0)
        rooted('RELASSOCIATESMATERIAL', '', list([wall]), add('MATERIALLAYERSET', list(parts), '$', '$'))
      return wall
    },
    /** `type` is DOOR or WINDOW, or absent for an empty hole. */
    hole(wall, outline, heights, type) {
      const hole = element('OPENINGELEMENT', '', outline, heights, '$', '$')
      rooted('RELVOIDSELEMENT', '', wall, hole)
      if (type)
        rooted('RELFILLSELEMENT', '', hole, element(type, '', outline, heights, ...Array(6).fill('$')))
    },
    curtainWall(panes, heights) {
      const plates = panes.map((pane) => element('PLATE', '', pane, heights, '$', '$'))
      rooted('RELAGGREGATES', '', rooted('CURTAINWALL', '', '$', site, '$', '$', '$'), list(plates))
    },
    listUnder: (storey, ...spaces) => rooted('RELAGGREGATES', '', storey, list(spaces)),
    space: (name, outline, heights) =>
      element('SPACE', '1', outline, heights, `'${name}'`, '.ELEMENT.', '$', '$'),
  })
  const header = [
    "FILE_DESCRIPTION((''),'2;1');",
    "FILE_NAME('','',(''),(''),'','','');",
    "FILE_SCHEMA(('IFC4'));",
  ]
  return [
    'ISO-10303-21;',
    'HEADER;',
    ...header,
    'ENDSEC;',
    'DATA;',
    ...lines,
    'ENDSEC;',
    'END-ISO-10303-21;',
    '',
  ].join('\n')
}
