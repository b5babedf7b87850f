namespace RcReport.Documents.Assets;

/// <summary>The version of RcReport, as reports print it.</summary>
internal static class ProgramVersion
{
    /// <summary>Such as 1.2.0.</summary>
    public static string Current { get; } = typeof(ProgramVersion).Assembly.GetName().Version!.ToString(3);
}
