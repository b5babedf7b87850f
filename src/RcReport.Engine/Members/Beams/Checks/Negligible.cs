namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Amounts so small that detailing takes them for none. An analysis leaves such traces where the answer is 0.</summary>
internal static class Negligible
{
    /// <summary>A bending moment or a torque, N·mm.</summary>
    public const double Moment = 1;

    /// <summary>A shear, N.</summary>
    public const double Force = 1;

    /// <summary>A distance along the beam, mm.</summary>
    public const double Length = 1;
}
