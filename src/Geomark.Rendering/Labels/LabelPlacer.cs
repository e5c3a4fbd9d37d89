namespace Geomark.Rendering.Labels;

/// <summary>Finds places for labels that avoid each other and obstacles. It knows only boxes and shapes.</summary>
/// <remarks>
/// Labels are taken rank by rank: fixed ones, those that must be placed, then optional ones, each by falling priority.
/// A label takes its best free place; failing that it pushes others aside, then moves away with a leader line, and at
/// last is left out. If it may not be, its whole rank is arranged anew so that the fewest overlap. The work for each label is
/// bounded, so time grows with their number.
/// </remarks>
public sealed class LabelPlacer
{
    // Each label that finds a place pays for some pushing, so that a hopeless crowd costs little.
    private const int TriesEarned = 60, MostTriesForOne = 120;

    private readonly LabelOptions _options;
    private readonly Xy _cell;
    private readonly Random _random;
    private readonly Board _board;
    private readonly ObstacleMap _obstacles;
    private readonly ObstacleMap _softObstacles;
    private long _tries = MostTriesForOne;

    private LabelPlacer(LabelOptions options, Xy cell)
    {
        (_options, _cell, _random) = (options, cell, new(options.Seed));
        _board = new(cell, options.Padding, _random);
        (_obstacles, _softObstacles) = (new(options.Obstacles, cell), new(options.SoftObstacles, cell));
    }

    /// <summary>The place of each label, in their order; null for an optional one that is left out.</summary>
    /// <exception cref="ArgumentException">A label has no area, or a number that is not finite.</exception>
    public static IReadOnlyList<PlacedLabel?> Place(IReadOnlyList<Label> labels, LabelOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(labels);
        if (labels.Any(label => !IsSound(label)))
            throw new ArgumentException("A label needs a width and a height above 0, and finite numbers.", nameof(labels));
        if (labels.Count == 0)
            return [];

        var cell = new Xy(labels.Average(label => label.Width), labels.Average(label => label.Height)) * 2;
        var placer = new LabelPlacer(options ?? new(), cell);
        var pieces = InOrder(labels, cell);
        for (int start = 0, end = 1; end <= pieces.Length; end++)
        {
            if (end < pieces.Length && RankOf(pieces[end].Label) == RankOf(pieces[start].Label))
                continue;
            placer.PlaceRank(pieces.AsSpan(start..end));
            start = end;
        }
        return placer.Finish(pieces);
    }

    private static bool IsSound(Label label) => label is { Width: > 0, Height: > 0, Reach: >= 0 }
        && double.IsFinite(label.Width + label.Height + label.Gap + label.Reach + label.Priority + (label.FixedAt?.X ?? 0) + (label.FixedAt?.Y ?? 0));

    private static (int Need, double Priority) RankOf(Label label) => (label.FixedAt is not null ? 0 : label.IsOptional ? 2 : 1, -label.Priority);

    // Within a rank the labels go in bands across the page, which packs them well and keeps the work in the processor's cache.
    private static Piece[] InOrder(IReadOnlyList<Label> labels, Xy cell)
    {
        var turns = new Turn[labels.Count];
        for (var i = 0; i < turns.Length; i++)
        {
            var ((need, priority), box) = (RankOf(labels[i]), labels[i].Anchor.Bounds);
            turns[i] = new(need, priority, Math.Floor(box.MinY / (8 * cell.Y)), box.MinX, i);
        }
        Array.Sort(turns);
        return Array.ConvertAll(turns, turn => new Piece(labels[turn.Index], turn.Index));
    }

    private void PlaceRank(ReadOnlySpan<Piece> rank)
    {
        var waiting = new List<Piece>();
        foreach (var piece in rank)
        {
            if (piece.Label.FixedAt is { } centre)
            {
                Impose(piece, Candidates.Level(piece.Label, Xy.Of(centre)));
                continue;
            }
            piece.Choices = ChoicesOf(piece.Label);
            if (_board.TakeBestFree(piece))
                _tries += TriesEarned;
            else
                waiting.Add(piece);
        }

        var allowance = (int)Math.Min(MostTriesForOne, _tries / Math.Max(1, waiting.Count));
        waiting.RemoveAll(piece => PushIn(piece, allowance));
        waiting.RemoveAll(MoveAway);
        if (waiting is [{ Label.IsOptional: false }, ..])
            ShareRoom(rank.ToArray(), waiting);
    }

    /// <summary>Places all of a rank that has too little room. Those that must overlap do best to overlap each other.</summary>
    private void ShareRoom(Piece[] rank, List<Piece> waiting)
    {
        var crowd = new Crowd(rank.Where(piece => !piece.IsPinned), _cell, _options.Padding);
        foreach (var piece in waiting.Except(crowd.Members))
            Impose(piece, LeastHarmful(piece.Label));
        foreach (var piece in crowd.Members)
            _board.Put(piece, -1);

        var outcomes = crowd.Arrange(box => _board.IsFree(box) ? 0 : 1 + _board.FreeUnder(box), _random);
        foreach (var (piece, choice, isFree) in outcomes.OrderBy(outcome => outcome.IsFree ? 0 : outcome.Piece.Label.Reach == 0 ? 1 : 2))
        {
            if (isFree)
                _board.Put(piece, choice);
            else if (!MoveAway(piece))
                Impose(piece, piece.Choices[choice]);
        }
    }

    private LabelBox[] ChoicesOf(Label label)
    {
        var near = Candidates.Near(label, _options.Frame);
        return _options is { Frame: null, Obstacles.Count: 0, SoftObstacles.Count: 0 } ? near : Sifted(near, label);
    }

    private LabelBox[] Sifted(LabelBox[] boxes, Label label) =>
        [.. boxes.Where(box => IsAllowed(box, label)).OrderBy(box => _softObstacles.Overlaps(box, label.Anchor))];

    private bool IsAllowed(in LabelBox box, Label label) => box.IsIn(_options.Frame) && !_obstacles.Overlaps(box, label.Anchor);

    private bool PushIn(Piece piece, int allowance)
    {
        var left = allowance;
        var isPlaced = allowance > 0 && _board.PushIn(piece, ref left);
        _tries -= allowance - left;
        return isPlaced;
    }

    /// <summary>Takes the nearest free place within reach whose leader crosses nothing. A label that must be placed accepts a crossing.</summary>
    private bool MoveAway(Piece piece)
    {
        var label = piece.Label;
        if (label.Reach == 0)
            return false;

        (LabelBox Box, Leader Leader)? best = null;
        foreach (var box in Candidates.Far(label))
        {
            if (!_board.IsFree(box) || !IsAllowed(box, label) || label.Anchor.Overlaps(box))
                continue;
            var leader = Candidates.LeaderOf(label, box, _options.Frame);
            if (!_board.Crosses(leader))
            {
                best = (box, leader);
                break;
            }
            if (!label.IsOptional)
                best ??= (box, leader);
        }
        if (best is { } found)
            _board.Pin(piece, found.Box, found.Leader);
        return best is not null;
    }

    /// <summary>The place near the anchor that spoils the fewest labels that are still free.</summary>
    private LabelBox LeastHarmful(Label label) => Candidates.Near(label.MustFit ? label with { MustFit = false } : label, _options.Frame)
        .Select(box => box.MovedInto(_options.Frame))
        .MinBy(box =>
        {
            var harm = _obstacles.Overlaps(box, label.Anchor) ? 0.9 : 0;
            foreach (var other in _board.Under(box))
                harm += other.MayOverlap ? 0.4 : 1;
            return harm;
        });

    private void Impose(Piece piece, LabelBox box)
    {
        foreach (var other in _board.Under(box))
            other.MayOverlap = true;
        piece.MayOverlap = true;
        var isNear = piece.Label.Anchor.Overlaps(box.Grown(piece.Label.Gap + (piece.Label.Height / 2)));
        _board.Pin(piece, box, isNear ? null : Candidates.LeaderOf(piece.Label, box, _options.Frame));
    }

    private PlacedLabel?[] Finish(Piece[] pieces)
    {
        // Pushing may have freed a better place for a label, or a first one.
        foreach (var piece in pieces)
            _board.TakeBestFree(piece);

        var placed = new PlacedLabel?[pieces.Length];
        foreach (var piece in pieces.Where(piece => piece.Choice >= 0))
        {
            var box = piece.Choices[piece.Choice];
            placed[piece.Index] = new(box, piece.Leader, !_board.OverlapsLabel(box, piece) && !_obstacles.Overlaps(box, piece.Label.Anchor));
        }
        return placed;
    }

    private readonly record struct Turn(int Need, double Priority, double Band, double X, int Index) : IComparable<Turn>
    {
        public int CompareTo(Turn other) =>
            Need != other.Need ? Need - other.Need
            : Priority != other.Priority ? Priority.CompareTo(other.Priority)
            : Band != other.Band ? Band.CompareTo(other.Band)
            : X != other.X ? X.CompareTo(other.X)
            : Index - other.Index;
    }
}
