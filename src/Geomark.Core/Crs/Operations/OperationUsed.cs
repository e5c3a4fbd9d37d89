namespace Geomark.Crs.Operations;

/// <summary>A change of datum that positions went through.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Accuracy">In metres, if stated.</param>
/// <param name="IsBallpark">Whether it only stands in for a shift that is not known.</param>
internal sealed record OperationUsed(string Name, double? Accuracy, bool IsBallpark);
