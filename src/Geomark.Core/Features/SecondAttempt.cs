namespace Geomark.Features;

/// <summary>
/// Lets a reader have a job begun again when it meets, far into a file, something that changes the features that it has given.
/// Looking ahead for that would cost every file a pass; this costs only the files that need it.
/// </summary>
internal sealed class SecondAttempt
{
    /// <summary>Whether the work that is going on can be begun again.</summary>
    public bool IsOffered { get; private set; }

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
            IsOffered = !IsUnderWay;
            return work();
        }
        catch (OperationCanceledException) when (IsUnderWay && IsOffered)
        {
            IsOffered = false;
            findings.ExpectAgain(since: before);
            return work();
        }
        finally
        {
            IsOffered = false;
        }
    }

    /// <summary>Tells that the work cannot be given up after all.</summary>
    public void Withdraw() => IsOffered = false;

    /// <summary>Gives up the work if it can be begun again; otherwise returns.</summary>
    public void Request()
    {
        if (!IsOffered)
            return;
        IsUnderWay = true;
        throw new OperationCanceledException("The job is to be begun again.");
    }
}
