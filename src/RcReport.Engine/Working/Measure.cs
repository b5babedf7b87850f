namespace RcReport.Engine.Working;

/// <summary>A value from the project file, in N, mm and kg.</summary>
/// <param name="Value">The value.</param>
/// <param name="Typed">What the user wrote, kept where it had to be converted (250 kg/m2, K-300).</param>
internal readonly record struct Measure(double Value, string? Typed = null)
{
    public static implicit operator Measure(double value) => new(value);
}

/// <summary>A value to be shown in a message, in the given unit.</summary>
internal readonly record struct Amount(double Value, Unit Unit);
