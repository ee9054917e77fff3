# Lifts an answer over Q with Julia's Distributed, one job per prime.
#
#   usage: julia -p WORKERS distributed.jl FOLDER JOB FILE [FLAG...]
#   julia -p 4 distributed.jl images locus system.ms --order lex > answer.ms
#
# With --machine-file in place of -p the workers run on other machines. They need the nondeg
# command but no shared file system. The images stay in FOLDER, so a run that was killed goes on
# where it stopped.
using Distributed

const NONDEG = get(ENV, "NONDEG", "nondeg")
const MORE_PRIMES_NEEDED = 1

@everywhere function image(command, system, prime)
    job = `$command - --threads 1 --quiet --prime $prime --output -`
    return read(pipeline(job; stdin=IOBuffer(system)), String)
end

function random_prime()
    while true
        candidate = rand(2^30:2^31-1)
        all(divisor -> candidate % divisor != 0, 2:isqrt(candidate)) && return candidate
    end
end

function lift(folder, job, file, flags...)
    command, system = `$NONDEG $job $flags`, read(file)
    answer = joinpath(mkpath(folder), "answer")
    while true
        images = filter(endswith(".ms"), readdir(folder; join=true))
        if !isempty(images)
            status = run(ignorestatus(`$NONDEG lift $images --output $answer`)).exitcode
            status == 0 && isfile(answer) && return read(answer, String)
            status == MORE_PRIMES_NEEDED || error("nondeg lift failed")
        end
        pool = default_worker_pool()
        primes = unique(random_prime() for _ in 1:max(4, nworkers(), length(images) ÷ 4))
        asyncmap(primes; ntasks=nworkers()) do prime
            # Under its own name an image is always whole.
            draft = joinpath(folder, "$prime.part")
            write(draft, remotecall_fetch(image, pool, command, system, prime))
            mv(draft, joinpath(folder, "$prime.ms"); force=true)
        end
    end
end

length(ARGS) >= 3 || error("usage: julia -p WORKERS distributed.jl FOLDER JOB FILE [FLAG...]")
print(lift(ARGS...))
