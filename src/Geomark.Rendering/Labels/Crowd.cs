namespace Geomark.Rendering.Labels;

/// <summary>Labels of one rank that must all be placed, though there is no room for all. They are arranged so that few overlap.</summary>
internal sealed class Crowd
{
    // A place with more rivals than this lies in a heap, where no arrangement helps and the search would take quadratic time.
    private const int MostRivals = 128;

    private readonly List<(Piece Piece, Spot[] Spots)> _members;

    /// <param name="pieces">Labels that may move, whether they have a place or not.</param>
    /// <param name="cell">About twice the size of a usual label.</param>
    /// <param name="padding">The least space between two labels.</param>
    public Crowd(IEnumerable<Piece> pieces, Xy cell, double padding)
    {
        var grid = new BoxGrid<Spot>(cell);
        List<(Piece Piece, Spot[] Spots)> all = [.. pieces.Select(piece => (piece, Array.ConvertAll(piece.Choices, box => new Spot(piece, box))))];
        foreach (var spot in all.SelectMany(member => member.Spots))
            grid.Add(spot.Box, spot);

        var found = new Spot[MostRivals];
        bool IsOutsideHeaps(Spot spot)
        {
            var count = grid.Find(spot.Box.Grown(padding), found);
            spot.Overlapping = count < MostRivals ? found[..count] : [];
            return count < MostRivals;
        }

        _members = all.FindAll(member => member.Spots.Length > 0 && Array.TrueForAll(member.Spots, IsOutsideHeaps));
    }

    /// <summary>The labels that <see cref="Arrange"/> gives a place: all but those in heaps, and those that have no choice.</summary>
    public IEnumerable<Piece> Members => _members.Select(member => member.Piece);

    /// <summary>Each member with one of its choices, and whether it is free there.</summary>
    /// <param name="fixedHarm">How many labels a box costs by overlapping what is not a member, its own included.</param>
    /// <param name="random">Decides between equally good arrangements.</param>
    public IEnumerable<(Piece Piece, int Choice, bool IsFree)> Arrange(Func<LabelBox, int> fixedHarm, Random random)
    {
        if (_members.Count == 0)
            return [];
        Spot[] spots = [.. _members.SelectMany(member => member.Spots)];
        for (var i = 0; i < spots.Length; i++)
            spots[i].Number = i;
        var annealer = new Annealer(
            [.. _members.Select(member => member.Spots[0].Number), spots.Length],
            Array.ConvertAll(spots, spot => spot.Overlapping.Where(other => other.Number >= 0 && other.Owner != spot.Owner).Select(other => other.Number).ToArray()),
            Array.ConvertAll(spots, spot => fixedHarm(spot.Box)));
        return Members.Zip(annealer.Run(random), (piece, outcome) => (piece, outcome.Choice, outcome.IsFree));
    }

    private sealed class Spot(Piece owner, LabelBox box)
    {
        public Piece Owner => owner;

        public LabelBox Box => box;

        public Spot[] Overlapping { get; set; } = [];

        /// <summary>Its number among the places of the members; -1 if its label is none.</summary>
        public int Number { get; set; } = -1;
    }
}
