namespace RcReport.Tests;

/// <summary>Marks a test that goes through every example or key and takes long. It runs with <c>--filter Sweep=Long</c>.</summary>
internal static class Sweep
{
    public const string Trait = "Sweep";
    public const string Long = "Long";
}
