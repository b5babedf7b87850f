namespace RcReport.Engine.Input;

/// <summary>A line and column of the project file, or of a <paramref name="File"/> that it names, both counted from 1.</summary>
internal readonly record struct Location(int Line, int Column, string? File = null)
{
    /// <summary>The sheet, where the file is a workbook.</summary>
    public string? Sheet { get; init; }
}

/// <summary>Something wrong with, or doubtful in, the project file.</summary>
internal sealed record Problem(Location Location, Message Message);

/// <summary>Input that can only be found wrong once the calculation has begun, such as a bar outside the concrete.</summary>
internal sealed class InputException(Location location, Message message) : Exception(message.Key)
{
    public Problem Problem { get; } = new(location, message);
}
