namespace Geomark.Features;

/// <summary>
/// The threads of a pipeline. There are no more of them than cores, and each takes up whichever stage is ready. With a thread
/// for each stage, the system leaves two on one core while the other idles.
/// </summary>
internal sealed class Crew
{
    [ThreadStatic]
    private static Post? _current;

    // From the end of the pipeline to its source.
    private readonly List<Post> _posts = [];
    private readonly List<Thread> _threads = [];

    // A thread that waits for the last stage works meanwhile if it can.
    private readonly int _mostThreads = Math.Max(1, Environment.ProcessorCount - (LargeStack.IsHere ? 1 : 0));

    /// <summary>Gives a stage to the crew of the one that reads from it, or else to a new crew.</summary>
    public static Post Engage(IStage stage)
    {
        var post = new Post(_current?.Crew ?? new Crew(), stage, _current);
        post.Crew.Change(() => post.Crew.Add(post));
        return post;
    }

    /// <summary>Changes a stage under the lock, and tells the threads.</summary>
    public void Change(Action change)
    {
        lock (_posts)
        {
            change();
            Monitor.PulseAll(_posts);
        }
    }

    /// <summary>Waits until something holds under the lock, and meanwhile works on a stage or on those that it reads from.</summary>
    public void Await(Post post, Func<bool> isMet) =>
        WorkUntil(isMet, () => LargeStack.IsHere ? _posts.Find(other => other.IsOpen && other.Feeds(post)) : null);

    /// <summary>Takes out a stage that has ended. The threads end with the last one.</summary>
    public void Release(Post post)
    {
        Change(() => _posts.RemoveAll(other => other.Feeds(post)));
        if (post.Reader is null)
            _threads.ForEach(thread => thread.Join());
    }

    private void Add(Post post)
    {
        _posts.Add(post);
        if (_threads.Count < Math.Min(_posts.Count, _mostThreads))
            _threads.Add(LargeStack.Start(() => WorkUntil(() => _posts.Count == 0, MostUrgent)));
    }

    // The stage nearest to the source comes first, and none is begun that would only wait for another.
    private Post? MostUrgent() =>
        _posts.FindLast(post => post.IsOpen && !post.Stage.IsMinor && _posts.TrueForAll(source => source.Reader != post || source.Stage.IsStocked || source.Stage.IsMinor))
        ?? _posts.FindLast(post => post.IsOpen && post.Stage.IsMinor);

    private void WorkUntil(Func<bool> isMet, Func<Post?> choose)
    {
        var outer = _current;
        for (Post? post = null; ;)
        {
            lock (_posts)
            {
                if (post is not null)
                {
                    post.IsTaken = false;
                    post.Stage.Deliver();
                    Monitor.PulseAll(_posts);
                }
                for (post = null; !isMet() && (post = choose()) is null;)
                    Monitor.Wait(_posts);
                if (post is null)
                    return;
                post.IsTaken = true;
            }
            _current = post;
            post.Stage.Work();
            _current = outer;
        }
    }

    /// <summary>A stage in its crew.</summary>
    /// <param name="crew">The crew.</param>
    /// <param name="stage">The stage.</param>
    /// <param name="reader">The one that reads from it; null for the last.</param>
    internal sealed class Post(Crew crew, IStage stage, Post? reader)
    {
        public Crew Crew => crew;

        public IStage Stage => stage;

        public Post? Reader => reader;

        public bool IsTaken { get; set; }

        public bool IsOpen => !IsTaken && stage.IsReady;

        /// <summary>Whether it is another, or is read by that one, at any remove.</summary>
        public bool Feeds(Post other) => this == other || (reader?.Feeds(other) ?? false);
    }
}
