using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Reproduce.Tests.Datasets;

/// <summary>Gives each request the next of some answers, and the last one from then on.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly byte[] file;

    public LoopbackServer(byte[] file, params string[] answers)
    {
        this.file = file;
        listener.Start();
        new Thread(() => Serve(answers)) { IsBackground = true }.Start();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public List<(DateTime Time, string Text)> Requests { get; } = [];

    public void Dispose() => listener.Dispose();

    private void Serve(string[] answers)
    {
        try
        {
            while (true)
            {
                using var client = listener.AcceptTcpClient();
                var request = new byte[4096];
                var length = client.GetStream().Read(request);
                Requests.Add((DateTime.UtcNow, Encoding.ASCII.GetString(request, 0, length)));
                Answer(client.GetStream(), answers[Math.Min(Requests.Count, answers.Length) - 1]);
            }
        }
        catch (Exception error) when (error is SocketException or IOException or InvalidOperationException)
        {
            // The test has ended.
        }
    }

    private void Answer(NetworkStream stream, string answer)
    {
        if (answer == "silent")
        {
            stream.ReadByte();
            return;
        }

        Thread.Sleep(answer == "slow" ? 5500 : 0);
        var ok = $"200 OK\r\nContent-Length: {file.Length}";
        (string head, byte[] body) = answer switch
        {
            "whole" or "slow" => (ok, file),
            "cut" => (ok, file[..100]),
            "cut, with no length" => ("200 OK", file[..100]),
            "wrong" => (ok, [.. file[..^1], 77]),
            _ => ($"{answer}\r\nContent-Length: 0", []),
        };
        stream.Write([.. Encoding.ASCII.GetBytes($"HTTP/1.1 {head}\r\nConnection: close\r\n\r\n"), .. body]);
    }
}
