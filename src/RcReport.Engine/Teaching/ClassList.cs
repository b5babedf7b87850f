using System.Globalization;
using RcReport.Engine.Input;

namespace RcReport.Engine.Teaching;

/// <summary>Reads students from a table with columns for their numbers and names, or from a plain list of names.</summary>
internal static class ClassList
{
    private static readonly string[] Ids =
    [
        "id",
        "nim",
        "nrp",
        "npm",
        "student id",
        "student number",
        "no induk",
        "no. induk",
        "nomor induk",
        "no. mhs",
        "no mhs",
    ];
    private static readonly string[] Names =
    [
        "name",
        "nama",
        "nama mahasiswa",
        "nama siswa",
        "nama lengkap",
        "student name",
    ];

    public static List<Student> Numbered(int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(number => new Student(number.ToString("00", CultureInfo.InvariantCulture), null)),
        ];

    /// <exception cref="ProjectException">The list is empty or too long, or a student's number is missing or repeated.</exception>
    public static List<Student> Load(string path, string language)
    {
        static bool IsAmong(string[] words, string cell) => words.Contains(cell, StringComparer.OrdinalIgnoreCase);
        ProjectException Refusal(int line, string key, params object[] arguments) =>
            new([new(path, new(new(line, 1), new(key, arguments)))], language);
        var text = TextFile.Load(path, language);
        var table = Csv.Table(text, cell => IsAmong(Ids, cell) || IsAmong(Names, cell));
        var (id, name) = table is [var heading, ..]
            ? (
                Array.FindIndex(heading.Cells, cell => IsAmong(Ids, cell)),
                Array.FindIndex(heading.Cells, cell => IsAmong(Names, cell))
            )
            : (-1, 0);
        var rows =
            table.Count > 0 ? table[1..] : [.. Csv.Rows(new StringReader(text), "\t").Where(row => !row.IsBlank)];
        if (
            table.Count == 0
            && rows.Find(row => row.Cells.Length > 1 || row.Cells[0].Contains(';', StringComparison.Ordinal))
                is { Cells: not null } divided
        )
        {
            throw Refusal(divided.Line, "errors.no_heading", "nim (id), nama (name)");
        }

        if (rows.Find(row => row.RunOn >= 0) is { Cells: not null } open)
        {
            throw Refusal(open.Line, "errors.open_quote");
        }

        Dictionary<string, int> seen = [];
        return rows.Count is 0 or > Exercise.MostStudents
            ? throw Refusal(1, "errors.class_size", Exercise.MostStudents)
            : [.. rows.Zip(Numbered(rows.Count), (row, numbered) =>
                {
                    var student = new Student(
                        id < 0 ? numbered.Id : row.Cells.ElementAtOrDefault(id) ?? "",
                        row.Cells.ElementAtOrDefault(name)
                    );
                    return student.Id.Length == 0 ? throw Refusal(row.Line, "errors.missing_key", table[0].Cells[id])
                        : seen.TryAdd(student.Id, row.Line) ? student
                        : throw Refusal(row.Line, "errors.repeated_id", student.Id, seen[student.Id]);
                })];
    }
}
