namespace Geomark.Features;

/// <summary>
/// Lets a reader have a job begun again when it meets, far into a file, something that changes the features that it has given.
/// Looking ahead for that would cost every file a pass; this costs only the files that need it.
/// </summary>
internal sealed class SecondAttempt
{
    private bool _isOffered;

    /// <summary>Whether the job has been begun again, so that a reader has to look ahead this time.</summary>
    public bool IsUnderWay { get; private set; }

    /// <summary>Does some work that can be given up half-way, and once more if a reader asks for that. No finding is reported twice.</summary>
    /// <param name="findings">Where the work reports.</param>
    /// <param name="work">Reads from the start, and drops whatever an earlier call has written.</param>
    public T Offer<T>(FindingLog findings, Func<T> work)
    {
        var before = findings.Counts();
        try
        {
            _isOffered = !IsUnderWay;
            return work();
        }
        catch (OperationCanceledException) when (IsUnderWay && _isOffered)
        {
            _isOffered = false;
            findings.ExpectAgain(since: before);
            return work();
        }
        finally
        {
            _isOffered = false;
        }
    }

    /// <summary>Tells that the work cannot be given up after all.</summary>
    public void Withdraw() => _isOffered = false;

    /// <summary>Gives up the work if it can be begun again; otherwise returns.</summary>
    public void Request()
    {
        if (!_isOffered)
            return;
        IsUnderWay = true;
        throw new OperationCanceledException("The job is to be begun again.");
    }
}
