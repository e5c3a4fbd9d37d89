using System.Collections.Immutable;
using Geomark.Annotations;

namespace Geomark.Viewing;

/// <summary>Annotations that are being edited, with every earlier state.</summary>
internal sealed class AnnotationDraft
{
    private readonly Stack<ImmutableList<Annotation>> _done = [], _undone = [];
    private ImmutableList<Annotation> _saved;
    private string? _lastTopic;

    public AnnotationDraft(IEnumerable<Annotation> annotations) => _saved = All = WithOwnIds([], annotations);

    public ImmutableList<Annotation> All { get; private set; }

    public bool CanUndo => _done.Count > 0;

    public bool CanRedo => _undone.Count > 0;

    public bool HasUnsavedChanges => All != _saved;

    /// <exception cref="GeomarkException">There is none with that id.</exception>
    public Annotation this[string id] => All.Find(annotation => annotation.Id == id) ?? throw AnnotationRules.Id.Refuse(new("annotations"), $"No annotation has the id {Quote.Of(id)} any more. Choose another.");

    /// <summary>Adds annotations as one step. Each gets a new id if it has none or its own is taken.</summary>
    public void Add(params IEnumerable<Annotation> annotations) => Step(WithOwnIds(All, annotations), null);

    /// <summary>Takes in the annotations of a file, which need no saving if there are no others.</summary>
    public void Load(IEnumerable<Annotation> annotations)
    {
        var (wasEmpty, known) = (All.IsEmpty, ById());
        Add(annotations.Where(annotation => !annotation.Equals(known.GetValueOrDefault(annotation.Id))));
        if (wasEmpty)
            MarkSaved();
    }

    /// <summary>Replaces those with the same ids as one step. Steps in a row with one <paramref name="topic"/>, as in typing, are undone together.</summary>
    public void Replace(IEnumerable<Annotation> annotations, string? topic = null)
    {
        var known = ById();
        var changed = annotations.Where(annotation => !annotation.Equals(known.GetValueOrDefault(annotation.Id) ?? this[annotation.Id])).ToDictionary(annotation => annotation.Id);
        if (changed.Count > 0)
            Step(All.ConvertAll(annotation => changed.GetValueOrDefault(annotation.Id, annotation)), topic);
    }

    public void Remove(string id) => Step(All.Remove(this[id]), null);

    public void Undo() => Move(_done, _undone);

    public void Redo() => Move(_undone, _done);

    public void MarkSaved() => (_saved, _lastTopic) = (All, null);

    private static ImmutableList<Annotation> WithOwnIds(ImmutableList<Annotation> others, IEnumerable<Annotation> annotations)
    {
        var (all, ids) = (others.ToBuilder(), others.Select(annotation => annotation.Id).ToHashSet());
        foreach (var annotation in annotations)
        {
            var id = annotation.Id;
            for (var number = all.Count + 1; id.Length == 0 || !ids.Add(id); number++)
                id = FormattableString.Invariant($"a{number}");
            all.Add(annotation with { Id = id });
        }
        return all.ToImmutable();
    }

    private Dictionary<string, Annotation> ById() => All.ToDictionary(annotation => annotation.Id);

    private void Step(ImmutableList<Annotation> next, string? topic)
    {
        if (next == All)
            return;
        if (topic is null || topic != _lastTopic)
            _done.Push(All);
        _undone.Clear();
        (All, _lastTopic) = (next, topic);
    }

    private void Move(Stack<ImmutableList<Annotation>> from, Stack<ImmutableList<Annotation>> to)
    {
        if (!from.TryPop(out var state))
            return;
        to.Push(All);
        (All, _lastTopic) = (state, null);
    }
}
