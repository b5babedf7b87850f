using RcReport.Engine.Input;

namespace RcReport.Engine.Imports.Model;

/// <summary>The case or combination of a row of results.</summary>
/// <param name="Name">Its name in the model.</param>
/// <param name="Step">Max, Min, a step's number, or empty. The values of a Max or Min row do not coincide.</param>
/// <param name="IsCombination">Null where the table does not say.</param>
internal sealed record ResultCase(string Name, string Step, bool? IsCombination);

/// <summary>Forces (N) along the global axes, with Z upwards, and right-handed moments (Nmm) about them.</summary>
internal readonly record struct GlobalForces(double FX, double FY, double FZ, double MX, double MY, double MZ);

/// <summary>What a support exerts on the structure, so that FZ is positive under gravity.</summary>
/// <param name="Storey">The joint's storey.</param>
/// <param name="Label">The joint's label.</param>
/// <param name="UniqueName">Empty where the table has none.</param>
/// <param name="Point">Null where the model has no such point.</param>
/// <param name="Case">Its case and step.</param>
/// <param name="Forces">The reaction.</param>
/// <param name="At">Its row.</param>
internal sealed record JointReaction(
    string Storey,
    string Label,
    string UniqueName,
    ModelPoint? Point,
    ResultCase Case,
    GlobalForces Forces,
    Location At
)
{
    /// <summary>Its case is a response spectrum, whose forces have no sign.</summary>
    public bool IsSpectrum { get; init; }

    /// <summary>SAP2000 gives a reaction in its joint's own axes, and this joint's are turned from the global ones.</summary>
    public bool IsInTurnedAxes { get; init; }
}

/// <summary>The sum of all reactions under one case.</summary>
internal sealed record BaseReaction(ResultCase Case, GlobalForces Forces, Location At);

/// <summary>A storey's largest elastic drift over its height, in the direction X or Y.</summary>
internal sealed record StoreyDrift(string Storey, ResultCase Case, string Direction, double Ratio, Location At);

/// <summary>A storey's largest and mean elastic drifts (mm), in the direction X or Y.</summary>
internal sealed record StoreyDriftSpread(
    string Storey,
    ResultCase Case,
    string Direction,
    double Largest,
    double Mean,
    Location At
);

/// <summary>All that passes through the top or the bottom of a storey, in N and mm. P is positive under gravity.</summary>
internal sealed record StoreyForce(string Storey, ResultCase Case, bool IsAtBottom, Location At)
{
    public double P { get; init; }

    public double VX { get; init; }

    public double VY { get; init; }

    public double T { get; init; }

    public double MX { get; init; }

    public double MY { get; init; }
}

/// <summary>A mode's period in seconds, and the fractions of the mass that it moves, alone and with the modes before it.</summary>
internal sealed record ModeParticipation(string Case, int Mode, double Period, Location At)
{
    public double UX { get; init; }

    public double UY { get; init; }

    public double RZ { get; init; }

    public double SumUX { get; init; }

    public double SumUY { get; init; }
}

/// <summary>The weight (N) of the mass that moves along X and along Y, in a storey or at a joint.</summary>
/// <param name="Storey">Empty for a joint.</param>
/// <param name="Point">Null for a storey.</param>
/// <param name="X">Along X.</param>
/// <param name="Y">Along Y.</param>
internal sealed record ModelMass(string Storey, ModelPoint? Point, double X, double Y);

/// <summary>How far a joint moves in plan under one case, mm.</summary>
internal sealed record JointDisplacement(ModelPoint Point, ResultCase Case, double X, double Y);

/// <summary>A case, or another combination, and its factor.</summary>
internal sealed record CombinationTerm(string Case, double Factor);

/// <summary>A combination of the model. Its type is as the table writes it, such as Linear Add or Envelope.</summary>
internal sealed record ModelCombination(string Name, string Type, List<CombinationTerm> Terms, Location At);

/// <summary>What a workbook holds beside its model and its frames' forces. Rows of mode shapes are left out.</summary>
internal sealed record ModelResults
{
    public IReadOnlyList<JointReaction> Reactions { get; init; } = [];

    public IReadOnlyList<BaseReaction> BaseReactions { get; init; } = [];

    public IReadOnlyList<StoreyDrift> Drifts { get; init; } = [];

    public IReadOnlyList<StoreyDriftSpread> DriftSpreads { get; init; } = [];

    public IReadOnlyList<StoreyForce> StoreyForces { get; init; } = [];

    public IReadOnlyList<ModeParticipation> Modes { get; init; } = [];

    /// <summary>Read only for an import's earthquake, as are the displacements.</summary>
    public IReadOnlyList<ModelMass> Masses { get; init; } = [];

    public IReadOnlyList<JointDisplacement> Displacements { get; init; } = [];

    public IReadOnlyList<ModelCombination> Combinations { get; init; } = [];

    /// <summary>What is wrong in these tables, in the columns' forces or in their bars. No beam depends on them.</summary>
    public IReadOnlyList<InputException> Problems { get; init; } = [];
}
