using RcReport.Documents.Proof.Reading;
using RcReport.Engine.Input;
using RcReport.Engine.Working;

namespace RcReport.Cli;

/// <summary>Bad usage, or a file that cannot be read or written.</summary>
internal sealed class Refusal(string key, params object[] arguments) : Exception(key)
{
    /// <summary>What Unix says of a full disk, and what Windows says.</summary>
    private const int NoSpace = 28;
    private const int DiskFull = unchecked((int)0x80070070);

    public Message Reason { get; } = new(key, arguments);

    public static T Reading<T>(string path, Func<T> read) => Accessing(path, "cli.cannot_read", read);

    public static T Writing<T>(string path, Func<T> write) => Accessing(path, "cli.cannot_write", write);

    public static void Writing(string path, Action write) => Writing(path, () =>
        {
            write();
            return true;
        });

    public static byte[] Read(string path, int most) =>
        Reading(path, () => TextFile.Read(path, most))
        ?? throw new Refusal("cli.cannot_read", path, new Message("cli.too_big", most / 1_000_000));

    private static T Accessing<T>(string path, string key, Func<T> access)
    {
        try
        {
            return access();
        }
        catch (UnpackedSizeException)
        {
            throw new Refusal(key, path, new Message("cli.unpacks_too_big", UnpackingLimit.Megabytes));
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or InvalidDataException
                || (error is ArgumentException && path.Length == 0)
            )
        {
            var reason = error switch
            {
                InvalidDataException => "not_pdf",
                UnauthorizedAccessException or IOException when Directory.Exists(path) && Path.HasExtension(path) =>
                    "is_folder",
                FileNotFoundException or ArgumentException => "no_file",
                DirectoryNotFoundException => "no_folder",
                UnauthorizedAccessException => Directory.Exists(path) && key == "cli.cannot_read"
                    ? "is_folder"
                    : "no_access",
                IOException { HResult: NoSpace or DiskFull } => "disk_full",
                _ => "busy",
            };
            throw new Refusal(key, path, new Message($"cli.{reason}"));
        }
    }
}
