using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>What the horizontal forces of one case, along one positive axis, put on a footing. Sway magnifies them.</summary>
/// <param name="Case">W or E.</param>
/// <param name="Direction">The way that they push.</param>
/// <param name="Eccentricity">+1 with an anticlockwise accidental torsion, −1 with a clockwise one, and 0 with none.</param>
/// <param name="Forces">Unfactored, and without ρ.</param>
internal sealed record LateralReaction(LoadCase Case, Axis Direction, int Eccentricity, BaseForces Forces);

/// <summary>What one column of the lowest storey puts on its footing, unfactored.</summary>
/// <param name="Column">The column.</param>
/// <param name="Vertical">Under all the vertical load of each of the frame's cases.</param>
/// <param name="Lateral">Under each set of horizontal forces.</param>
internal sealed record BaseReactions(
    FrameColumn Column,
    IReadOnlyDictionary<LoadCase, BaseForces> Vertical,
    IReadOnlyList<LateralReaction> Lateral
)
{
    public static List<BaseReactions> AllOf(Frame frame, FrameModel model, FrameLoads loads, StoreySway? stability)
    {
        SpaceSolution Solve(LoadSet set) => model.Space.Solve([set]).Single();

        var vertical = frame.Cases.ToDictionary(loadCase => loadCase, loadCase => Solve(loads.Whole(loadCase)));
        var magnified = loads.Lateral.Values.Select(load => load.Magnified(stability));
        var pushes = magnified
            .SelectMany(load =>
                load.Eccentricities.Select(sign => (Load: load, Sign: sign, Solution: Solve(load.With(sign))))
            )
            .ToList();

        BaseReactions Of(FrameColumn column)
        {
            BaseForces In(SpaceSolution solution) => AtFoot(solution.Forces[column.Strut], frame.Storeys[0].Value);
            return new(
                column,
                vertical.ToDictionary(one => one.Key, one => In(one.Value)),
                pushes.ConvertAll(push => new LateralReaction(
                    push.Load.Case,
                    push.Load.Direction,
                    push.Sign,
                    In(push.Solution)
                ))
            );
        }

        return model.ColumnsOf(0).ConvertAll(Of);
    }

    /// <summary>To the nearest N and Nm, which clears floating-point dust. A shear toward +x makes the moment grow downward.</summary>
    private static BaseForces AtFoot(EndForces forces, double height)
    {
        var column = ColumnAction.Of(forces).Over(height);
        return new(
            column.P.Value,
            column.Mx.Bottom.Value,
            column.My.Bottom.Value,
            0 - column.Vx!.Value.Value,
            0 - column.Vy!.Value.Value
        );
    }
}
