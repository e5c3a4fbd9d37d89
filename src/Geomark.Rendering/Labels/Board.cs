namespace Geomark.Rendering.Labels;

/// <summary>A label while its place is sought.</summary>
internal sealed class Piece(Label label, int index)
{
    public Label Label => label;

    /// <summary>Its place in the caller's list.</summary>
    public int Index => index;

    /// <summary>The places near its anchor that no obstacle rules out, best first.</summary>
    public LabelBox[] Choices { get; set; } = [];

    /// <summary>Which of the choices it has; -1 if none.</summary>
    public int Choice { get; set; } = -1;

    /// <summary>True if it may not step aside for another.</summary>
    public bool IsPinned { get; set; }

    /// <summary>True if it had to be placed without regard to others, or another had to be placed on it.</summary>
    public bool MayOverlap { get; set; }

    public Leader? Leader { get; set; }
}

/// <summary>The labels that have a place. It makes room for one more by moving others aside, and never takes one away.</summary>
/// <param name="cell">About twice the size of a usual label.</param>
/// <param name="padding">The least space between two labels.</param>
/// <param name="random">Decides which way a label is pushed first.</param>
internal sealed class Board(Xy cell, double padding, Random random)
{
    private const int MostPushedAtOnce = 2, LongestChain = 8, MostCounted = 8;

    private readonly BoxGrid<Piece> _labels = new(cell);
    private readonly BoxGrid<Piece> _leaders = new(cell);
    private readonly Stack<(Piece Piece, int Before)> _moves = [];
    private readonly Piece[] _found = new Piece[Math.Max(MostCounted, (LongestChain + 1) * (MostPushedAtOnce + 1))];
    private int _triesLeft;

    public bool IsFree(in LabelBox box, Piece? except = null) => !OverlapsLabel(box, except) && !_leaders.Overlaps(box, except);

    public bool OverlapsLabel(in LabelBox box, Piece? except) => _labels.Overlaps(box.Grown(padding), except);

    public bool Crosses(Leader leader) => Stroke(leader) is var stroke && (_labels.Overlaps(stroke) || _leaders.Overlaps(stroke));

    /// <summary>Some of the labels that a box would overlap: all of them, unless it lies in a heap. The next search overwrites them.</summary>
    public ReadOnlySpan<Piece> Under(in LabelBox box) => _found.AsSpan(0, _labels.Find(box.Grown(padding), _found.AsSpan(0, MostCounted)));

    /// <summary>How many of the labels under a box overlap nothing so far.</summary>
    public int FreeUnder(in LabelBox box)
    {
        var count = 0;
        foreach (var piece in Under(box))
            count += piece.MayOverlap ? 0 : 1;
        return count;
    }

    /// <summary>Gives a label one of its choices, free or not, or with -1 lifts it off.</summary>
    public void Put(Piece piece, int choice)
    {
        if (piece.Choice >= 0)
            _labels.Remove(piece.Choices[piece.Choice], piece);
        piece.Choice = choice;
        if (choice >= 0)
            _labels.Add(piece.Choices[choice], piece);
    }

    /// <summary>Gives a label one place for good.</summary>
    public void Pin(Piece piece, LabelBox box, Leader? leader)
    {
        (piece.Choices, piece.IsPinned, piece.Leader) = ([box], true, leader);
        Put(piece, 0);
        if (leader is not null)
            _leaders.Add(Stroke(leader), piece);
    }

    /// <summary>Moves a label to its best free place, if that is better than what it has.</summary>
    public bool TakeBestFree(Piece piece)
    {
        var choice = BestFree(piece);
        if (choice >= 0)
            Put(piece, choice);
        return choice >= 0;
    }

    /// <summary>Places a label by pushing others to other places, which may push more in turn. If that fails, nothing has moved.</summary>
    /// <param name="piece">A label without a place.</param>
    /// <param name="tries">How many places may be tried; what is not used is left.</param>
    public bool PushIn(Piece piece, ref int tries)
    {
        _triesLeft = tries;
        var isPlaced = Push(piece, 0);
        _moves.Clear();
        tries = _triesLeft;
        return isPlaced;
    }

    private static LabelBox Stroke(Leader leader) => LabelBox.Along(Xy.Of(leader.From), Xy.Of(leader.To), 0);

    private bool Push(Piece piece, int depth)
    {
        if (BestFree(piece) is >= 0 and var free)
        {
            Move(piece, free);
            return true;
        }
        if (depth == LongestChain)
            return false;

        var start = random.Next(piece.Choices.Length);
        for (var i = 0; i < piece.Choices.Length && _triesLeft > 0; i++)
        {
            _triesLeft--;
            if (PushAt(piece, (start + i) % piece.Choices.Length, depth))
                return true;
        }
        return false;
    }

    private bool PushAt(Piece piece, int choice, int depth)
    {
        var room = _found.AsSpan(depth * (MostPushedAtOnce + 1), MostPushedAtOnce + 1);
        var pushed = room[.._labels.Find(piece.Choices[choice].Grown(padding), room)];
        if (pushed.Length > MostPushedAtOnce || _leaders.Overlaps(piece.Choices[choice]))
            return false;
        foreach (var other in pushed)
        {
            if (other.IsPinned)
                return false;
        }

        var mark = _moves.Count;
        foreach (var other in pushed)
            Move(other, -1);
        Move(piece, choice);

        // Pinned for the rest of the chain, or two labels would push each other back and forth.
        piece.IsPinned = true;
        var allPlaced = true;
        foreach (var other in pushed)
            allPlaced = allPlaced && Push(other, depth + 1);
        piece.IsPinned = false;

        while (!allPlaced && _moves.Count > mark)
        {
            var (moved, before) = _moves.Pop();
            Put(moved, before);
        }
        return allPlaced;
    }

    private int BestFree(Piece piece)
    {
        var better = piece.Choice < 0 ? piece.Choices.Length : piece.Choice;
        for (var choice = 0; choice < better; choice++)
        {
            if (IsFree(piece.Choices[choice], piece))
                return choice;
        }
        return -1;
    }

    private void Move(Piece piece, int choice)
    {
        _moves.Push((piece, piece.Choice));
        Put(piece, choice);
    }
}
