using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Joints.Model;

/// <summary>Where beams meet a column, in N and mm. It has the section of the column below.</summary>
/// <param name="Basis">Its id, edition, seismic system, and the materials of the column below.</param>
/// <param name="Below">The column below.</param>
/// <param name="Above">The column above; null at a roof.</param>
/// <param name="Beams">By the direction in which they run. There is at least one.</param>
internal sealed record Joint(MemberBasis Basis, JointColumn Below, JointColumn? Above, ByAxis<BeamPair> Beams) : IMember
{
    public Identity Identity => Basis;

    public Edition Code => Basis.Code;

    /// <summary>Null for a joint that is no part of a moment frame.</summary>
    public SeismicSystem? System => Basis.Seismic?.System;

    public bool IsSpecial => System == SeismicSystem.SRPMK;

    /// <summary>The ties through it. What is left out is designed.</summary>
    public TieRequest Ties { get; init; } = new();

    /// <summary>Its columns and beams have sheets of their own in the report.</summary>
    public bool AreMembersChecked { get; init; }

    /// <summary>The joints of a building that it stands for, each at the head of the column that is named.</summary>
    public IReadOnlyList<Message> Places { get; init; } = [];

    /// <summary>The axial forces come from the program's own analysis.</summary>
    public bool IsAnalysed { get; init; }

    /// <summary>It is one of a building's, whose summary and plans print its ratio.</summary>
    public bool IsOfBuilding { get; init; }

    /// <summary>The directions in which it has beams.</summary>
    public IEnumerable<Axis> Directions => ByAxis.Axes.Where(axis => Beams[axis].All.Count > 0);

    public IEnumerable<JointBeam> AllBeams => Beams.X.All.Concat(Beams.Y.All);

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };

    /// <summary>One of its columns as the column's own rules take it, with these ties.</summary>
    public Column ColumnOf(JointColumn column, TieRequest ties)
    {
        static ColumnLoad LoadOf(Measure pu) => new(new("captions.column_below"), new ColumnForces(pu));

        return new Column(column.Basis ?? Basis, column.Shape, column.Storey ?? 0)
        {
            Bars = column.Bars,
            EndTies = ties,
            HasSpiral = column.HasSpiral,
            Loads = [.. column.Pu.Select(LoadOf)],
            IsAnalysed = IsAnalysed,
        };
    }
}

/// <summary>A column at a joint.</summary>
/// <param name="Shape">Its section.</param>
/// <param name="Bars">Its bars, with nothing left open.</param>
/// <param name="Pu">Its factored axial forces with the earthquake, N, positive in compression. Only a special frame needs them.</param>
internal sealed record JointColumn(ColumnShape Shape, BarRequest Bars, IReadOnlyList<Measure> Pu)
{
    /// <summary>The height of its storey, from floor to floor, mm; null where no check needs it.</summary>
    public Measure? Storey { get; init; }

    /// <summary>Its own materials; null for the joint's.</summary>
    public MemberBasis? Basis { get; init; }

    public bool HasSpiral { get; init; }

    /// <summary>The diameter of the ties that its bars stand against, mm; null for those of the joint.</summary>
    public double? TieDiameter { get; init; }

    /// <summary>The greatest Pu of any combination, N, where those without the earthquake are known too.</summary>
    public double? GreatestPu { get; init; }
}

/// <summary>The beams along one direction, on the side of lower coordinates and on the other.</summary>
internal readonly record struct BeamPair(JointBeam? Before, JointBeam? After)
{
    /// <summary>The sheet numbers them in this order.</summary>
    public IReadOnlyList<JointBeam> All => [.. new[] { Before, After }.OfType<JointBeam>()];
}
