using System.Text.RegularExpressions;

namespace RcReport.Engine.Imports.Model.Tables;

/// <summary>Reads what only the check of an earthquake needs: the masses, and SAP2000's base reactions, modes and displacements.</summary>
internal static partial class EarthquakeTables
{
    /// <summary>In mm/s².</summary>
    private const double Gravity = 1000 * Unit.Gravity;

    public static ModelResults AddTo(ModelResults results, ModelTables tables, ModelPoints? points)
    {
        List<T>? OfSap2000<T>(TableKind kind, Func<ModelTable, List<T>> read) =>
            tables.Read(kind, table => table.IsOfSap2000 ? read(table) : null);

        // A joint's mass or displacement means nothing until the model says where the joint is.
        List<T>? OfJoints<T>(TableKind kind, Func<ModelTable, ModelPoints, List<T>> read) =>
            points is null ? null : OfSap2000(kind, table => read(table, points));

        return results with
        {
            BaseReactions = OfSap2000(TableKind.BaseReactions, BaseReactions) ?? results.BaseReactions,
            Modes = OfSap2000(TableKind.Modes, ResultTables.Modes) ?? results.Modes,
            Masses = tables.Read(TableKind.StoreyMasses, StoreyMasses)
                ?? OfJoints(TableKind.JointMasses, JointMasses)
                ?? [],
            Displacements = OfJoints(TableKind.Displacements, Displacements) ?? [],
        };
    }

    /// <summary>The moments are of no use here.</summary>
    private static List<BaseReaction> BaseReactions(ModelTable table)
    {
        var x = table.Measured(Unit.KN, "GlobalFX");
        var y = table.Measured(Unit.KN, "GlobalFY");
        var z = table.Measured(Unit.KN, "GlobalFZ");
        return ResultTables.ByCase(table, (row, output) =>
            new BaseReaction(
                output,
                new(table.Number(row, x), table.Number(row, y), table.Number(row, z), 0, 0, 0),
                row.At
            )
        );
    }

    private static List<ModelMass> StoreyMasses(ModelTable table)
    {
        var storey = table.Required("Story", "Storey");
        var x = AsWeight(table, "UX", "Mass X");
        var y = AsWeight(table, "UY", "Mass Y");
        return
        [
            .. table
                .ByName(storey, row => new ModelMass(
                    storey.Text(row),
                    null,
                    table.Number(row, x),
                    table.Number(row, y)
                ))
                .Values,
        ];
    }

    /// <summary>Its last rows are sums. A joint that meshing made is in no table of points, and has no place.</summary>
    private static List<ModelMass> JointMasses(ModelTable table, ModelPoints points)
    {
        var joint = table.Required("Joint");
        var nameOf = ModelPoints.JointNames(table);
        var x = AsWeight(table, "U1");
        var y = AsWeight(table, "U2");
        var masses = table.ByName(joint, row => new ModelMass(
            "",
            points.Find(nameOf(row)),
            table.Number(row, x),
            table.Number(row, y)
        ));
        return
        [
            .. masses
                .Where(mass => !mass.Key.StartsWith("SumAccel", StringComparison.OrdinalIgnoreCase))
                .Select(mass => mass.Value),
        ];
    }

    private static List<JointDisplacement> Displacements(ModelTable table, ModelPoints points)
    {
        var nameOf = ModelPoints.JointNames(table);
        var x = table.Measured(Unit.Mm, "U1");
        var y = table.Measured(Unit.Mm, "U2");
        var rows = ResultTables.ByCase(table, (row, output) =>
            points.Find(nameOf(row)) is { } point
                ? new JointDisplacement(point, output, table.Number(row, x), table.Number(row, y))
                : null
        );
        return [.. rows.OfType<JointDisplacement>()];
    }

    /// <summary>A column of masses, read as their weights in N. Its unit is a mass, such as kg, or a force over an acceleration, such as kN-s²/m.</summary>
    private static TableColumn AsWeight(ModelTable table, params string[] names)
    {
        var column = table.Required(names);
        var written = table.UnitOf(column);
        if (written.Length == 0)
        {
            throw table.Heading.Error(column.Position, "errors.model_unit", column.Text(table.Heading));
        }

        if (SecondsSquared().IsMatch(written))
        {
            var perLength = table.WithUnit(column, Unit.KNPerM, SecondsSquared().Replace(written, "/"));
            return perLength with { Scale = perLength.Scale * Gravity };
        }

        var mass = table.WithUnit(column, Unit.Kg, written);
        return mass with { Scale = mass.Scale * Unit.Gravity };
    }

    [GeneratedRegex(@"[-.·*\s]s(ec)?\^?[2²]\s*/", RegexOptions.IgnoreCase)]
    private static partial Regex SecondsSquared();
}
