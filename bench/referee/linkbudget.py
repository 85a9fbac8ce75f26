"""Path loss without corners for a plain project file, as docs/models/propagation.md defines it."""
import math

BAND_MHZ = {"2.4": 2437, "5": 5500, "6": 6500}
LIGHT_M_PER_S = 299792458
TWO_RAY_HEIGHT_M = 1.5


def distance_loss(propagation, band, metres):
    metres = max(metres, 1.0)
    wavelength = LIGHT_M_PER_S / (BAND_MHZ[band] * 1e6)
    first_metre = 20 * math.log10(4 * math.pi / wavelength)
    if propagation["model"] == "two-ray":
        ground = 40 * math.log10(metres / TWO_RAY_HEIGHT_M)
        return max(first_metre + 20 * math.log10(metres), ground)
    return first_metre + 10 * propagation["exponent"] * math.log10(metres)


def crossing(a, b, wall):
    """How far along a->b the wall is crossed (0..1), or None."""
    (px, py), (qx, qy) = wall["from"], wall["to"]
    rx, ry, sx, sy = b[0] - a[0], b[1] - a[1], qx - px, qy - py
    denominator = rx * sy - ry * sx
    # An end that lies on the ray counts as being on one side of it, so a junction is crossed once.
    from_side = rx * (py - a[1]) > ry * (px - a[0])
    to_side = rx * (qy - a[1]) > ry * (qx - a[0])
    if from_side == to_side or denominator == 0:
        return None
    t = ((px - a[0]) * sy - (py - a[1]) * sx) / denominator
    return t if 0 < t < 1 else None


def walls_loss(propagation, walls, metres):
    """What the walls of these losses cost together."""
    if propagation["model"] != "diffuse":
        return sum(walls)
    shielding = [max(0, min(wall, 3 * (wall - 20))) for wall in walls]
    ordinary = [wall - shield for wall, shield in zip(walls, shielding)]
    limit = 5 + 12 * math.log10(max(metres, 1.0))
    return sum(shielding) + max([min(sum(ordinary), limit), *ordinary])


def loss_db(project, band, a, b):
    """Loss between two (x, y, z) points."""
    material = {m["id"]: m["lossDb"][band] for m in project["materials"]}
    floors = sorted(project["floors"], key=lambda f: f["elevationM"])
    total = distance_loss(project["propagation"], band, math.dist(a, b))
    walls = []
    low, high = sorted((a[2], b[2]))
    for index, floor in enumerate(floors):
        bottom = floor["elevationM"]
        top = floors[index + 1]["elevationM"] if index + 1 < len(floors) else math.inf
        if low < bottom < high:
            total += floor["slabLossDb"][band]
        if high < bottom or low >= top:
            continue
        for wall in floor.get("walls", []):
            t = crossing(a, b, wall)
            if t is not None and bottom <= a[2] + t * (b[2] - a[2]) < top:
                walls.append(material[wall["material"]])
    return total + walls_loss(project["propagation"], walls, math.dist(a, b))


def mounted(project, floor, item):
    """The (x, y, z) of a candidate spot or an access point."""
    return (*item["at"], floor["elevationM"] + item.get("heightM", project["network"]["apHeightM"]))


def demand(project):
    """Every ((x, y, z), count): floor by floor, density cells row by row, then single terminals."""
    for floor in project["floors"]:
        z = floor["elevationM"] + project["network"]["terminalHeightM"]
        grid = floor.get("density")
        for row, counts in enumerate(grid["rows"] if grid else []):
            for column, count in enumerate(counts):
                if count:
                    x = grid["origin"][0] + (column + 0.5) * grid["cellM"]
                    y = grid["origin"][1] + (row + 0.5) * grid["cellM"]
                    yield (x, y, z), count
        for terminal in floor.get("terminals", []):
            yield (*terminal["at"], z), 1
