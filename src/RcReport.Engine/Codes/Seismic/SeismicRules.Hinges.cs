namespace RcReport.Engine.Codes.Seismic;

/// <summary>What intermediate and special frames share: the zones in which a beam yields.</summary>
internal partial class SeismicRules
{
    private const double HingeLengthInHeights = 2;

    /// <summary>18.4.2.4 and 18.6.4.1: a hinge zone, which needs hoops, runs 2h from the face of a support.</summary>
    public Expr HingeLength(Expr h) => HingeLengthInHeights * h;

    /// <summary>The length of a hinge zone as a bare number of mm, for work that is not printed.</summary>
    public double HingeLength(double h) => HingeLengthInHeights * h;

    /// <summary>18.4.2.4 and 18.6.4.4: the first hoop stands within this distance of the face of a support, mm.</summary>
    public double FirstHoopDistance => 50;
}
