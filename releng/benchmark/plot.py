"""The benchmark's plot: seconds against buses, on logarithmic axes, as SVG."""
import math

WIDTH, HEIGHT = 640, 400
LEFT, RIGHT, TOP, BOTTOM = 70, 560, 44, 345
COLOURS = ["#0067a3", "#c43c00"]


def _time(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{1e3 * seconds:.3g} ms"


def _text(x: float, y: float, words: str, anchor: str = "middle", more: str = 'fill="#59626d"') -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{words}</text>'


def log_log(series: dict[str, list[tuple[int, float]]]) -> str:
    """One line for each name, through its (buses, seconds) points."""
    points = [point for line in series.values() for point in line]
    xs, ys = ([math.log10(point[axis]) for point in points] for axis in (0, 1))
    x_low, x_high = min(xs) - 0.2, max(xs) + 0.1
    y_low, y_high = math.floor(min(ys) - 0.3), math.ceil(max(ys) + 0.2)

    def x(buses: float) -> float:
        return LEFT + (RIGHT - LEFT) * (math.log10(buses) - x_low) / (x_high - x_low)

    def y(seconds: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * (math.log10(seconds) - y_low) / (y_high - y_low)

    title = "Time to solve a synthetic feeder"
    shapes = [f"<title>{title}</title>", f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
              _text(LEFT, 26, title, "start", 'font-size="15" font-weight="bold" fill="#1c2229"'),
              _text((LEFT + RIGHT) / 2, HEIGHT - 14, "Buses")]
    for power in range(y_low, y_high + 1):
        shapes.append(f'<path d="M{LEFT} {y(10**power):.1f}H{RIGHT}" stroke="#dde1e6"/>')
        shapes.append(_text(LEFT - 8, y(10**power) + 4, _time(10**power), "end"))
    for power in range(math.ceil(x_low), math.floor(x_high) + 1):
        shapes.append(f'<path d="M{x(10**power):.1f} {TOP}V{BOTTOM}" stroke="#dde1e6"/>')
        shapes.append(_text(x(10**power), BOTTOM + 18, f"{10**power:,}"))
    for (name, line), colour in zip(series.items(), COLOURS):
        if not line:
            continue
        path = " ".join(f"{x(buses):.1f},{y(seconds):.1f}" for buses, seconds in line)
        shapes.append(f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>')
        for buses, seconds in line:
            shapes.append(f'<circle cx="{x(buses):.1f}" cy="{y(seconds):.1f}" r="4" fill="{colour}"/>')
            offset = 20 if any(at == buses and other > seconds for at, other in points) else -12
            shapes.append(_text(x(buses), y(seconds) + offset, _time(seconds), more=f'fill="{colour}"'))
        shapes.append(_text(RIGHT + 6, y(line[-1][1]) + 4, name, "start", f'fill="{colour}" font-weight="bold"'))
    head = (f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{WIDTH}" height="{HEIGHT}" '
            f'viewBox="0 0 {WIDTH} {HEIGHT}" font-family="Arial, Helvetica, sans-serif" font-size="12">')
    return "\n".join([head, *shapes, "</svg>\n"])
