"""Reads a drawing as a person would: against the numbers on its axes."""

from itertools import combinations

from rocknorms.report.drawing.model import MAX_HEIGHT, MAX_WIDTH, Box


def texts(drawing):
    return [label.text for label in drawing.labels]


def words(drawing):
    return " ".join(texts(drawing)).replace("\u00a0", " ")


def assert_legible(drawing):
    paper = Box(0, 0, drawing.width, drawing.height)
    assert Box(0, 0, MAX_WIDTH, MAX_HEIGHT).holds(paper)
    assert [label.text for label in drawing.labels if not paper.holds(label.box)] == []
    pairs = combinations(drawing.labels, 2)
    assert [(a.text, b.text) for a, b in pairs if a.box.overlaps(b.box)] == []
    assert all(paper.holds(Box(x, y, x, y)) for path in drawing.paths for x, y in path.points)


def painted(drawing, **style):
    """The points of each path that has this style."""
    return [
        list(path.points)
        for path in drawing.paths
        if all(getattr(path.style, name) == value for name, value in style.items())
    ]


def centre(points):
    return tuple(sum(values) / len(points) for values in zip(*points, strict=True))


def _ruler(drawing, anchor, along):
    ticks = [
        (getattr(label, along), float(label.text.replace("−", "-")))
        for label in drawing.labels
        if label.anchor == anchor and label.text.lstrip("−").replace(".", "").isdigit()
    ]
    (start, low), (end, high), *_ = ticks
    return lambda at: low + (at - start) * (high - low) / (end - start)


def read_x(drawing, x):
    return _ruler(drawing, "middle", "x")(x)


def read(drawing, point):
    """The values at a point of an English chart."""
    return read_x(drawing, point[0]), _ruler(drawing, "end", "y")(point[1])
