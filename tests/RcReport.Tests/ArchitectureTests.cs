using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using RcReport.Cli;
using RcReport.Documents;
using static ArchUnitNET.Fluent.ArchRuleDefinition;

namespace RcReport.Tests;

/// <summary>Holds the direction of dependencies that docs/architecture.md describes, on the compiled code.</summary>
public class ArchitectureTests
{
    private const string Engine = @"^RcReport\.Engine\.";
    private const string Documents = @"^RcReport\.Documents\.";

    /// <summary>The folder of a kind of member, in either library. Common and Structures hold what kinds share.</summary>
    private const string AnyKind = @"^RcReport\.\w+\.(Members\.(?!Common)\w+\.|Imports\.)";

    private static readonly Architecture Compiled = new ArchLoader()
        .LoadAssemblies(typeof(Project).Assembly, typeof(Report).Assembly, typeof(CommandLine).Assembly)
        .Build();

    [Fact]
    public void No_folders_depend_on_each_other_in_a_cycle()
    {
        var uses = OurTypes()
            .SelectMany(type => UsedBy(type).Where(IsOurs).Select(used => (User: type, Used: used)))
            .Select(use =>
                (From: FolderOf(use.User), To: FolderOf(use.Used), Such: $"{use.User.Name} uses {use.Used.Name}")
            )
            .Where(use => use.From != use.To)
            .DistinctBy(use => (use.From, use.To))
            .ToList();
        Assert.True(uses.Count > 100);

        // A folder that uses no other, or that no other uses, is in no cycle. Peeling those off must leave nothing.
        var removed = 1;
        while (removed > 0)
        {
            var users = uses.Select(use => use.From).ToHashSet();
            var used = uses.Select(use => use.To).ToHashSet();
            removed = uses.RemoveAll(use => !users.Contains(use.To) || !used.Contains(use.From));
        }

        Assert.True(uses.Count == 0, string.Join('\n', uses));
    }

    [Theory]
    [InlineData(Engine + "Working", Engine + "(?!Working|Numerics|Status$)")]
    [InlineData(Engine + "Numerics", Engine + "(?!Numerics)")]
    [InlineData(Engine + @"Input\.", Engine + "(?!Input|Working|Numerics)")]
    [InlineData(Engine + "Codes", Engine + "(?!Codes|Working|Numerics)")]
    [InlineData(Engine + "Concrete", Engine + "(Codes|Members)")]
    [InlineData(Engine + "Analysis", Engine + "Members")]
    [InlineData(Engine + @"Members\.Beams\.(Model|Forces|Checks|Detailing)", Engine + @"Members\.Beams\.Design")]
    [InlineData(Engine + @"(Members\.Common|Studies|Teaching)", AnyKind)]
    [InlineData(Documents + @"(Members\.Common|Formats|Proof|Templating)", AnyKind)]
    [InlineData(Documents, Engine + @"Members\.Beams\.Design\.Designer")]
    [InlineData(Engine, @"^RcReport\.(Documents|Cli)")]
    public void A_folder_keeps_clear_of_what_it_must_not_know(string folder, string forbidden)
    {
        var rule = Types()
            .That()
            .HaveFullNameMatching(folder)
            .Should()
            .NotDependOnAny(Types().That().HaveFullNameMatching(forbidden));

        var breaches = rule.Evaluate(Compiled).Where(result => !result.Passed).Select(result => result.Description);
        Assert.True(rule.HasNoViolations(Compiled), string.Join('\n', breaches));
    }

    [Theory]
    [InlineData(@"^PdfSharp\.", Documents + @"Formats\.Pdf\.")]
    [InlineData(@"^RaTeX\.", Documents + @"Mathematics\.")]
    [InlineData(@"^UglyToad\.", Documents + @"Proof\.Reading\.")]
    [InlineData(@"^Microsoft\.AspNetCore\.", @"^RcReport\.Cli\.Serve\.")]
    [InlineData(Engine + @"Codes\.\w+\.(Sni|Aci)[0-9]{4}", Engine + @"Codes\.")]
    public void A_library_or_an_edition_is_used_only_where_it_belongs(string name, string place)
    {
        var users = Compiled.Types.Where(type => UsedBy(type).Any(used => Regex.IsMatch(used.FullName, name))).ToList();

        Assert.NotEmpty(users);
        Assert.All(users, type => Assert.Matches(place, type.FullName));
    }

    [Fact]
    public void Nothing_but_the_entry_point_touches_the_console() =>
        Assert.DoesNotContain(OurTypes(), type => UsedBy(type).Any(used => used.FullName == "System.Console"));

    private static IEnumerable<IType> OurTypes() => Compiled.Types.Where(IsOurs);

    private static bool IsOurs(IType type) =>
        type.Namespace?.FullName.StartsWith("RcReport", StringComparison.Ordinal) == true;

    /// <summary>The loader takes all type parameters of one name for the same type, so they are left out.</summary>
    private static IEnumerable<IType> UsedBy(IType type) =>
        type.Dependencies.Select(use => use.Target).Where(used => !used.IsGenericParameter).Distinct();

    /// <summary>A type's namespace is its folder, but a public type keeps its released namespace wherever its file lies.</summary>
    private static string FolderOf(IType type) =>
        PublicFolders.GetValueOrDefault(type.FullName, type.Namespace.FullName);

    private static Dictionary<string, string> PublicFolders { get; } = FindPublicFolders();

    private static Dictionary<string, string> FindPublicFolders()
    {
        var files = Repository.Files("src", "*.cs").ToLookup(Path.GetFileNameWithoutExtension);
        Dictionary<string, string> folders = [];
        foreach (var type in OurTypes().Where(type => type.Visibility == Visibility.Public))
        {
            if (files[type.Name].FirstOrDefault() is { } file)
            {
                folders[type.FullName] = string.Join('.', file.Split('/')[1..^1]);
            }
        }

        return folders;
    }
}
