namespace Geomark.Features;

/// <summary>One step of a pipeline, which makes a batch at a time on whichever thread is free. But for <see cref="Work"/>, its crew's lock guards it.</summary>
internal interface IStage
{
    /// <summary>Whether it has something to do, and room for the result.</summary>
    bool IsReady { get; }

    /// <summary>Whether the stage that reads from it would not have to wait.</summary>
    bool IsStocked { get; }

    /// <summary>Whether it is so little work that it is left to threads that have nothing else to do.</summary>
    bool IsMinor { get; }

    /// <summary>Makes a batch. It does not throw.</summary>
    void Work();

    /// <summary>Hands over what <see cref="Work"/> has made.</summary>
    void Deliver();
}
