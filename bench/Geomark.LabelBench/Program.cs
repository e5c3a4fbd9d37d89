// Labels random points in the setting of Christensen, Marks and Shieber: 30 by 7 at four corners, every point labelled.
// Arguments: POINTS LAYOUTS. Up to 1,000 points lie on 792 by 612; more get a page of the density of 1,000.
// Prints the mean percentage of labels that overlap no other, and the median and longest seconds of a layout.
using System.Diagnostics;
using System.Globalization;
using Geomark.Rendering.Labels;

const double Width = 30, Height = 7;

var (count, layouts) = (int.Parse(args[0], CultureInfo.InvariantCulture), int.Parse(args[1], CultureInfo.InvariantCulture));
var stretch = Math.Sqrt(Math.Max(1, count / 1000.0));

// The native build has nothing to compile, so compiling is kept out of the times.
Place(Points(1000, 1, seed: 0), seed: 0);

var (percentages, seconds) = (new List<double>(), new List<double>());
for (var seed = 1; seed <= layouts; seed++)
{
    var points = Points(count, stretch, seed);
    var (placed, time) = Place(points, seed);
    seconds.Add(time.TotalSeconds);
    percentages.Add(100.0 * CountFree([.. points.Zip(placed, TopLeft)]) / count);
}
Console.WriteLine($"{percentages.Average():F2} {seconds.Order().ElementAt(layouts / 2):F6} {seconds.Max():F6}");

static (double X, double Y)[] Points(int count, double stretch, int seed)
{
    var random = new Random(seed);
    return [.. Enumerable.Range(0, count).Select(_ => (random.NextDouble() * 792 * stretch, random.NextDouble() * 612 * stretch))];
}

static (IReadOnlyList<PlacedLabel?> Placed, TimeSpan Time) Place((double X, double Y)[] points, int seed)
{
    Label[] labels = [.. points.Select(point => new Label(Shape.Point(point.X, point.Y), Width, Height) { Placement = LabelPlacement.Corners })];
    GC.Collect();
    var start = Stopwatch.GetTimestamp();
    return (LabelPlacer.Place(labels, new() { Seed = seed }), Stopwatch.GetElapsedTime(start));
}

// Takes only the choice of corner from the placer, and fails if a label is missing or is not at a corner of its point.
static (double X, double Y) TopLeft((double X, double Y) point, PlacedLabel? label)
{
    if (label is not { Box: var box } || Math.Abs(Math.Abs(box.X - point.X) - (Width / 2)) + Math.Abs(Math.Abs(box.Y - point.Y) - (Height / 2)) > 1e-6)
        throw new InvalidOperationException($"The point {point} has no label at a corner.");
    return (box.X > point.X ? point.X : point.X - Width, box.Y > point.Y ? point.Y : point.Y - Height);
}

// A label that covers another's point also overlaps that point's label, so points need no count of their own.
static int CountFree((double X, double Y)[] corners)
{
    Array.Sort(corners);
    var overlaps = new bool[corners.Length];
    for (var i = 0; i < corners.Length; i++)
    {
        for (var j = i + 1; j < corners.Length && corners[j].X - corners[i].X < Width; j++)
        {
            if (Math.Abs(corners[j].Y - corners[i].Y) < Height)
                overlaps[i] = overlaps[j] = true;
        }
    }
    return overlaps.Count(overlapping => !overlapping);
}
