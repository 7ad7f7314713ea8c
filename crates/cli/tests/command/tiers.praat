tiers = Get number of tiers
for tier to tiers
    line$ = Get tier name: tier
    line$ = line$ + ":"
    hasIntervals = Is interval tier: tier
    if hasIntervals
        count = Get number of intervals: tier
    else
        count = Get number of points: tier
    endif
    for index to count
        if hasIntervals
            label$ = Get label of interval: tier, index
        else
            label$ = Get label of point: tier, index
        endif
        if label$ <> ""
            line$ = line$ + " " + label$
        endif
    endfor
    appendInfoLine: line$
endfor
